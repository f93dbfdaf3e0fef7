import arraySyntax from '../../../../rules/php/syntax/array-syntax.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('array_syntax', {
  uses: ({ syntax }) => [use(arraySyntax, { syntax }, [{ id: 'shortSyntax' }, { id: 'longSyntax' }])],
});
