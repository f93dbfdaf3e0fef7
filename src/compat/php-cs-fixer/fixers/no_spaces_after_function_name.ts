import parenthesisSpacing from '../../../../rules/php/layout/parenthesis-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_spaces_after_function_name', {
  uses: () => [use(parenthesisSpacing, {}, [{ id: 'beforeOpener' }])],
});
