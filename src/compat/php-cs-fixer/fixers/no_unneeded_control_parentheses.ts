import needlessParentheses from '../../../../rules/php/syntax/needless-parentheses.js';
import { defineFixer, use } from '../fixer.js';

const PLACES = {
  break: 'break',
  clone: 'clone',
  continue: 'continue',
  echo_print: 'output',
  negative_instanceof: 'negated-instanceof',
  others: 'other',
  return: 'return',
  switch_case: 'case',
  yield: 'yield',
  yield_from: 'yield-from',
} as const;

export default defineFixer('no_unneeded_control_parentheses', {
  uses: ({ statements }) => [
    use(needlessParentheses, { places: statements.map((each) => PLACES[each]) }, [{ id: 'needless' }]),
  ],
});
