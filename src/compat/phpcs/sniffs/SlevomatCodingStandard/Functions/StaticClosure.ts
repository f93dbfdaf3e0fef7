import staticClosure from '../../../../../../rules/php/syntax/static-closure.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.StaticClosure', {
  uses: () => [
    use(staticClosure, {}, [
      { id: 'notStatic', when: { isBound: false, hasInnerThis: false }, code: 'ClosureNotStatic' },
    ]),
  ],
});
