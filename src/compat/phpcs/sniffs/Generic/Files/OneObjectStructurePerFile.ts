import oneClassPerFile from '../../../../../../rules/php/restrictions/one-class-per-file.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.OneObjectStructurePerFile', {
  uses: () => [use(oneClassPerFile, { allowRelated: false }, [{ id: 'extraClass', code: 'MultipleFound' }])],
});
