import colonSpacing from '../../../../../../rules/php/layout/colon-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.NamedArgumentSpacing', {
  uses: () => [
    use(colonSpacing, {}, [
      { id: 'beforeColon', when: { isEnum: false }, code: 'WhitespaceBeforeColon' },
      { id: 'afterColon', when: { isEnum: false }, code: 'NoWhitespaceAfterColon' },
    ]),
  ],
});
