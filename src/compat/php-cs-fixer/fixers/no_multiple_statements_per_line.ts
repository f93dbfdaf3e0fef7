import oneStatementPerLine from '../../../../rules/php/layout/one-statement-per-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_multiple_statements_per_line', {
  uses: () => [use(oneStatementPerLine, { anyCode: true }, [{ id: 'sharedLine' }])],
});
