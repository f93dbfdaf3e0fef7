import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import shortTypeNames from '../../../../../../rules/php/syntax/short-type-names.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.PHP.TypeCast', {
  uses: () => [
    use(shortTypeNames, { binary: true }, [
      { id: 'longCast', when: ({ long }) => long !== 'binary', code: 'InvalidCastUsed' },
      { id: 'longCast', when: { long: 'binary' }, code: 'ForbiddenCastUsed' },
    ]),
    use(forbiddenConstructs, { unsetCast: true }, [{ id: 'unsetCast', code: 'ForbiddenCastUsed' }]),
  ],
});
