import staticClosure from '../../../../rules/php/syntax/static-closure.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('static_lambda', {
  // The fixer takes a member that is named `parent` for the keyword.
  uses: () => [use(staticClosure, {}, [{ id: 'notStatic', when: { hasNameParent: false } }])],
});
