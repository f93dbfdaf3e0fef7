import { checkIndent } from '../../../../rules/php/layout/indent/check-indent.js';

const IN_SCRIPT = { placesStatements: true, exact: false };
const statement = { token: 0, width: 4, exact: false, proper: 4, drift: 0 };
const continued = { ...statement, proper: -1 };
const argument = (width) => ({ width, exact: true, part: 'item', owner: 'callable' });

test('a statement that is too deep fails its level only under `exact`, and is no fault in a template', () => {
  expect(checkIndent(8, statement, [], IN_SCRIPT)).toEqual({ misaligned: [], width: 4 });
  expect(checkIndent(8, statement, [], { ...IN_SCRIPT, exact: true })?.failedLevel).toBe('exact');
  expect(checkIndent(8, statement, [], { ...IN_SCRIPT, placesStatements: false })).toBeUndefined();
  expect(checkIndent(8, continued, [], IN_SCRIPT)).toBeUndefined();
});

test('one fault holds all that a line fails', () => {
  expect(checkIndent(0, continued, [argument(8)], IN_SCRIPT)).toEqual({
    failedLevel: 'least',
    misaligned: [argument(8)],
    width: 8,
  });
});

test('no line is moved off its level to line up with a misplaced one', () => {
  expect(checkIndent(4, statement, [argument(6)], IN_SCRIPT)).toEqual({ misaligned: [argument(6)], width: undefined });
  expect(checkIndent(4, continued, [argument(2)], IN_SCRIPT)).toEqual({ misaligned: [argument(2)], width: undefined });
});

test('a line that follows the drift does not fail its level', () => {
  expect(checkIndent(6, { ...statement, exact: true, drift: 2 }, [], IN_SCRIPT)).toEqual({ misaligned: [], width: 4 });
});
