import stringLineBreaks from '../../../../rules/php/syntax/string-line-breaks.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('string_line_ending', {
  uses: (_, { lineEnding }) => [
    use(stringLineBreaks, { style: lineEnding === '\n' ? 'lf' : 'crlf' }, [{ id: 'otherLineBreak' }]),
  ],
});
