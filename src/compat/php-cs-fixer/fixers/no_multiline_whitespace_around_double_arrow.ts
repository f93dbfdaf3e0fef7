import doubleArrowLine from '../../../../rules/php/layout/double-arrow-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_multiline_whitespace_around_double_arrow', {
  uses: () => [use(doubleArrowLine, {}, [{ id: 'lineBreak' }])],
});
