import oneNamespacePerFile from '../../../../../../rules/php/restrictions/one-namespace-per-file.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Namespaces.OneDeclarationPerFile', {
  uses: () => [use(oneNamespacePerFile, {}, [{ id: 'extraNamespace', code: 'MultipleFound' }])],
});
