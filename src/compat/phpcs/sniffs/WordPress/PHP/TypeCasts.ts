import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import rareSpellings from '../../../../../../rules/php/syntax/rare-spellings.js';
import shortTypeNames from '../../../../../../rules/php/syntax/short-type-names.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.PHP.TypeCasts', {
  warnings: ['BinaryFound'],
  uses: () => [
    use(shortTypeNames, { binary: true }, [
      { id: 'longCast', when: { short: 'float' }, code: 'DoubleRealFound' },
      { id: 'longCast', when: { long: 'binary' }, code: 'BinaryFound' },
    ]),
    use(rareSpellings, { binaryPrefix: true }, [
      { id: 'binaryPrefix', when: ({ opening }) => /^b['"]/.test(opening), code: 'BinaryFound' },
    ]),
    use(forbiddenConstructs, { unsetCast: true }, [{ id: 'unsetCast', code: 'UnsetFound' }]),
  ],
});
