import voidReturnType from '../../../../rules/php/syntax/void-return-type.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('void_return', {
  uses: ({ fix_lambda: closures }) => [use(voidReturnType, { closures }, [{ id: 'missingVoid' }])],
});
