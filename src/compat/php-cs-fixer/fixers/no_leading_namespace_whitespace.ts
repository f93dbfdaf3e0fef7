import namespaceIndent from '../../../../rules/php/layout/namespace-indent.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_leading_namespace_whitespace', {
  uses: () => [use(namespaceIndent, {}, [{ id: 'indented' }, { id: 'touchesCode' }])],
});
