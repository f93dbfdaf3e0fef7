import quotes from '../../../../rules/php/syntax/quotes.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_quote', {
  uses: ({ strings_containing_single_quote_chars: apostrophes }) => [
    use(quotes, { byBackslashes: true, apostrophes, patterns: 'single' }, [{ id: 'needlessDoubleQuotes' }]),
  ],
});
