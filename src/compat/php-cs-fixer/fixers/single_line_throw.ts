import singleLineThrow from '../../../../rules/php/layout/single-line-throw.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_throw', {
  uses: () => [use(singleLineThrow, {}, [{ id: 'split' }])],
});
