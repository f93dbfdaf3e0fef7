import listSyntax from '../../../../rules/php/syntax/list-syntax.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('list_syntax', {
  uses: ({ syntax }) => [use(listSyntax, { syntax }, [{ id: 'shortSyntax' }, { id: 'longSyntax' }])],
});
