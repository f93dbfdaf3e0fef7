import staticClosure from '../../../../rules/php/syntax/static-closure.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('static_lambda', {
  uses: () => [use(staticClosure, {}, [{ id: 'notStatic' }])],
});
