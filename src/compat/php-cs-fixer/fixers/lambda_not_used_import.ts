import unusedCapture from '../../../../rules/php/correctness/unused-capture.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('lambda_not_used_import', {
  uses: () => [use(unusedCapture, {}, [{ id: 'unused' }])],
});
