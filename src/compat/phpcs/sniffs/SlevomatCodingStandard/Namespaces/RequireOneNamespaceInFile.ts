import oneNamespacePerFile from '../../../../../../rules/php/restrictions/one-namespace-per-file.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.RequireOneNamespaceInFile', {
  uses: () => [use(oneNamespacePerFile, {}, [{ id: 'extraNamespace', code: 'MoreNamespacesInFile' }])],
});
