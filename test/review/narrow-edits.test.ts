import fc from 'fast-check';
import { narrowed } from '../../src/review/narrow-edits.js';
import { applyEdits } from '../../src/text/edits.js';

test('a blank line is added on the line of the finding', () => {
  const [text, gap] = ['a;\n  b;\n', { start: 2, end: 5, text: '\n\n  ' }];
  expect(narrowed(gap, { start: 5, end: 6 }, text)).toEqual({ start: 3, end: 5, text: '\n  ' });
  expect(narrowed(gap, { start: 0, end: 1 }, text)).toEqual({ start: 2, end: 2, text: '\n' });
});

test('a narrowed edit has the same effect', () => {
  const code = fc.string({ unit: fc.constantFrom('a', ' ', '\n'), maxLength: 6 });
  const property = fc.property(code, code, code, code, fc.nat(18), (before, old, after, written, at) => {
    const text = before + old + after;
    const edit = { start: before.length, end: before.length + old.length, text: written };
    expect(applyEdits(text, [narrowed(edit, { start: at, end: at }, text)])).toBe(applyEdits(text, [edit]));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
