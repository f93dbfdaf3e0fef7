import blockCommentLayout from '../../../../../../rules/php/docblocks/block-comment-layout.js';
import blockCommentMargins from '../../../../../../rules/php/docblocks/block-comment-margins.js';
import declarationDocblocksOnly from '../../../../../../rules/php/docblocks/declaration-docblocks-only.js';
import emptyComment from '../../../../../../rules/php/docblocks/empty-comment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.BlockComment', {
  uses: () => [
    use(declarationDocblocksOnly, {}, [
      { id: 'opener', code: 'WrongStart' },
      { id: 'closer', code: 'WrongEnd' },
    ]),
    use(emptyComment, { runEdges: false }, [{ id: 'emptyComment', when: { form: 'block' }, code: 'Empty' }]),
    use(blockCommentLayout, {}, [
      { id: 'oneLine', code: 'SingleLine' },
      // The sniff reads the two as one comment, with text on its first line.
      { id: 'aboveComment', code: 'NoNewLine' },
      { id: 'besideOpener', code: 'NoNewLine' },
      { id: 'blankAtStart', code: 'HasEmptyLine' },
      { id: 'lowerCase', code: 'NoCapital' },
      { id: 'indent', when: { isFirst: true }, code: 'FirstLineIndent' },
      { id: 'indent', when: { isFirst: false }, code: 'LineIndent' },
      { id: 'besideCloser', code: 'CloserSameLine' },
      { id: 'closerIndent', code: 'LastLineIndent' },
    ]),
    use(blockCommentMargins, {}, [
      { id: 'notAtTop', code: 'HasEmptyLineBefore' },
      { id: 'noBlankAbove', code: 'NoEmptyLineBefore' },
      { id: 'noBlankBelow', code: 'NoEmptyLineAfter' },
    ]),
  ],
});
