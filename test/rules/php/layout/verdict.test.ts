import { judge } from '../../../../rules/php/layout/indent/verdict.js';

const IN_SCRIPT = { placesStatements: true, exact: false };
const INCORRECT = 'Generic.WhiteSpace.ScopeIndent.Incorrect';
const statement = { token: 0, width: 4, exact: false, proper: 4, drift: 0 };
const continued = { ...statement, proper: -1 };
const alignment = (width) => ({ width, exact: true, phpcs: ['A.B.C.D'] });

test('a statement that stands too deep is a fault only beyond PHP_CodeSniffer, and not in a template', () => {
  expect(judge(8, statement, [], IN_SCRIPT)).toEqual({ phpcs: [], width: 4 });
  expect(judge(8, statement, [], { ...IN_SCRIPT, exact: true })?.phpcs).toEqual([`${INCORRECT}Exact`]);
  expect(judge(8, statement, [], { ...IN_SCRIPT, placesStatements: false })).toBeUndefined();
  expect(judge(8, continued, [], IN_SCRIPT)).toBeUndefined();
});

test('one verdict holds the codes of all that a line fails', () => {
  expect(judge(0, continued, [alignment(8)], IN_SCRIPT)).toEqual({ phpcs: [INCORRECT, 'A.B.C.D'], width: 8 });
});

test('no line is moved off its level to line up with a misplaced one', () => {
  expect(judge(4, statement, [alignment(6)], IN_SCRIPT)).toEqual({ phpcs: ['A.B.C.D'], width: undefined });
  expect(judge(4, continued, [alignment(2)], IN_SCRIPT)).toEqual({ phpcs: ['A.B.C.D'], width: undefined });
});

test('a line that follows the drift has no code', () => {
  expect(judge(6, { ...statement, exact: true, drift: 2 }, [], IN_SCRIPT)).toEqual({ phpcs: [], width: 4 });
});
