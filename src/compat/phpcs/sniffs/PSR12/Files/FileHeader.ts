import fileHeader from '../../../../../../rules/php/layout/file-header.js';
import openTagLine from '../../../../../../rules/php/layout/open-tag-line.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Files.FileHeader', {
  uses: () => [
    use(fileHeader, {}, [
      { id: 'notAtTop', code: 'HeaderPosition' },
      { id: 'afterBlock', code: 'SpacingAfterBlock' },
      { id: 'insideBlock', code: 'SpacingInsideBlock' },
      { id: 'splitBlock', code: 'IncorrectGrouping' },
      { id: 'outOfOrder', code: 'IncorrectOrder' },
    ]),
    use(openTagLine, { blankLineAfter: true }, [{ id: 'notOneBlankLine', code: 'SpacingAfterBlock' }]),
  ],
});
