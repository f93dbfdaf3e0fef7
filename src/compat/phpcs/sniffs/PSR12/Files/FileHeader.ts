import fileHeader from '../../../../../../rules/php/layout/file-header.js';
import openTagLine from '../../../../../../rules/php/layout/open-tag-line.js';
import { defineSniff, use } from '../../../sniff.js';

const BLOCKS = [
  ['file docblock', 'Docblock'],
  ['declare statements', 'Declare'],
  ['namespace declaration', 'Namespace'],
  ['class imports', 'Use'],
  ['function imports', 'UseFunction'],
  ['constant imports', 'UseConst'],
] as const;

export default defineSniff('PSR12.Files.FileHeader', {
  uses: () => [
    use(fileHeader, {}, [
      { id: 'notAtTop', code: 'HeaderPosition' },
      ...BLOCKS.flatMap(
        ([block, name]) =>
          [
            { id: 'afterBlock', when: { block }, code: 'SpacingAfterBlock', newCode: `SpacingAfter${name}Block` },
            { id: 'insideBlock', when: { block }, code: 'SpacingInsideBlock', newCode: `SpacingInside${name}Block` },
          ] as const,
      ),
      { id: 'splitBlock', code: 'IncorrectGrouping' },
      { id: 'outOfOrder', code: 'IncorrectOrder' },
    ]),
    use(openTagLine, { blankLineAfter: true }, [
      { id: 'notOneBlankLine', code: 'SpacingAfterBlock', newCode: 'SpacingAfterTagBlock' },
    ]),
  ],
});
