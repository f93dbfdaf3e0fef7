import namespaceDeclaration from '../../../../../../rules/php/layout/namespace-declaration.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Namespaces.NamespaceDeclaration', {
  uses: () => [use(namespaceDeclaration, {}, [{ id: 'notOneBlankLine', code: 'BlankLineAfter' }])],
});
