import arrayBracketSpacing from '../../../../../../rules/php/layout/array-bracket-spacing.js';
import commaSpacing from '../../../../../../rules/php/layout/comma-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Arrays.SingleLineArrayWhitespace', {
  properties: { spacesAroundBrackets: property.integer(0), enableEmptyArrayCheck: property.boolean(false) },
  uses: ({ spacesAroundBrackets, enableEmptyArrayCheck }) => [
    use(arrayBracketSpacing, { singleLine: spacesAroundBrackets, empty: 0 }, [
      { id: 'afterOpener', when: { array: 'single-line', isInSplitArray: false }, code: 'SpaceAfterArrayOpen' },
      { id: 'beforeCloser', when: { array: 'single-line', isInSplitArray: false }, code: 'SpaceBeforeArrayClose' },
      {
        id: 'afterOpener',
        when: ({ array, after, isInSplitArray }) =>
          enableEmptyArrayCheck && !isInSplitArray && array === 'empty' && after === 'spaces',
        code: 'SpaceInEmptyArray',
      },
    ]),
    use(commaSpacing, { exact: true }, [
      { id: 'beforeComma', when: { isInOneLineArray: true, isBesideNothing: false }, code: 'SpaceBeforeComma' },
      {
        id: 'afterComma',
        when: { isOneTab: false, isInOneLineArray: true, isBesideNothing: false },
        code: 'SpaceAfterComma',
      },
    ]),
  ],
});
