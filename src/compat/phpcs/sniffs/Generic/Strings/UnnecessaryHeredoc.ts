import preferNowdoc from '../../../../../../rules/php/syntax/prefer-nowdoc.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Strings.UnnecessaryHeredoc', {
  warnings: true,
  uses: () => [
    use(preferNowdoc, { byBackslashes: false, escapedSigns: true }, [{ id: 'plainHeredoc', code: 'Found' }]),
  ],
});
