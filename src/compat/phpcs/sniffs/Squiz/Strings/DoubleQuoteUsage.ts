import noInterpolation from '../../../../../../rules/php/syntax/no-interpolation.js';
import quotes from '../../../../../../rules/php/syntax/quotes.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Strings.DoubleQuoteUsage', {
  uses: () => [
    use(noInterpolation, {}, [{ id: 'variableInString', code: 'ContainsVar' }]),
    use(quotes, { escapedSigns: true, patterns: 'single' }, [{ id: 'needlessDoubleQuotes', code: 'NotRequired' }]),
  ],
});
