import preferNowdoc from '../../../../../../rules/php/syntax/prefer-nowdoc.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.PHP.RequireNowdoc', {
  uses: () => [
    use(preferNowdoc, { byBackslashes: false, escapedSigns: true }, [
      { id: 'plainHeredoc', when: { hasBareDollar: false }, code: 'RequiredNowdoc' },
    ]),
  ],
});
