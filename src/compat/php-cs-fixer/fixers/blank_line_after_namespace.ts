import namespaceDeclaration from '../../../../rules/php/layout/namespace-declaration.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('blank_line_after_namespace', {
  uses: () => [use(namespaceDeclaration, { ownLine: true }, [{ id: 'notOneBlankLine', when: { braced: false } }])],
});
