import blankLineBeforeStatement from '../../../../rules/php/layout/blank-line-before-statement.js';
import { defineFixer, use } from '../fixer.js';
import { statementStarts } from '../statement-starts.js';

export default defineFixer('blank_line_before_statement', {
  uses: (options) => [
    use(blankLineBeforeStatement, { statements: statementStarts(options) }, [
      { id: 'beforeKeyword' },
      { id: 'beforeDocblock' },
    ]),
  ],
});
