import oneClassPerFile from '../../../../../../rules/php/restrictions/one-class-per-file.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.OneTraitPerFile', {
  uses: () => [
    use(oneClassPerFile, { allowRelated: false }, [
      { id: 'extraClass', when: { kind: 'trait', repeatsKind: true }, code: 'MultipleFound' },
    ]),
  ],
});
