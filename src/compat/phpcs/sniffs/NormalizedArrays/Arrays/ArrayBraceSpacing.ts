import arrayBracketSpacing, { type Padding } from '../../../../../../rules/php/layout/array-bracket-spacing.js';
import type { Property } from '../../../property.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

/** `false` turns a check off. */
function spaces(initial: number): Property<number | false> {
  return {
    default: initial,
    samples: ['1', 'false'],
    read: (value) => (value === 'false' ? false : Math.max(0, Number.parseInt(String(value)) || 0)),
  };
}

function padding(initial: Padding): Property<Padding | false> {
  const number = spaces(0);
  return {
    default: initial,
    samples: [...number.samples, initial === 0 ? 'newline' : '0'],
    read: (value) => (value === 'newline' ? 'line-break' : number.read(value)),
  };
}

const WRONG = ['nothing', ...WRONG_SPACE] as const;

export default defineSniff('NormalizedArrays.Arrays.ArrayBraceSpacing', {
  properties: {
    keywordSpacing: spaces(0),
    spacesWhenEmpty: padding(0),
    spacesSingleLine: spaces(0),
    spacesMultiLine: padding('line-break'),
  },
  uses: ({ keywordSpacing, spacesWhenEmpty, spacesSingleLine, spacesMultiLine }) => {
    const sides = (array: 'single-line' | 'multi-line', suffix: string) =>
      [
        { id: 'afterOpener', when: { array, after: WRONG }, code: `SpaceAfterArrayOpener${suffix}` },
        { id: 'beforeCloser', when: { array, before: WRONG }, code: `SpaceBeforeArrayCloser${suffix}` },
      ] as const;
    const options = {
      afterKeyword: keywordSpacing || 0,
      empty: spacesWhenEmpty || 0,
      singleLine: spacesSingleLine || 0,
      multiLine: spacesMultiLine || 0,
    };
    return [
      use(arrayBracketSpacing, options, [
        ...(keywordSpacing === false
          ? []
          : ([{ id: 'afterKeyword', when: { after: WRONG }, code: 'SpaceAfterKeyword' }] as const)),
        ...(spacesWhenEmpty === false
          ? []
          : ([
              { id: 'afterOpener', when: { array: 'empty', after: WRONG }, code: 'EmptyArraySpacing' },
              { id: 'openerNotLast', when: { array: 'empty' }, code: 'EmptyArraySpacing' },
            ] as const)),
        ...(spacesSingleLine === false ? [] : sides('single-line', 'SingleLine')),
        ...(spacesMultiLine === false
          ? []
          : ([
              ...sides('multi-line', 'MultiLine'),
              { id: 'openerNotLast', when: { array: 'multi-line' }, code: 'SpaceAfterArrayOpenerMultiLine' },
              { id: 'closerNotFirst', code: 'SpaceBeforeArrayCloserMultiLine' },
            ] as const)),
      ]),
    ];
  },
});
