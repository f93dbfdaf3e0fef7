import commentAttachment from '../../../../../../rules/php/docblocks/comment-attachment.js';
import commentSentence from '../../../../../../rules/php/docblocks/comment-sentence.js';
import commentSpacing from '../../../../../../rules/php/docblocks/comment-spacing.js';
import commentStyle from '../../../../../../rules/php/docblocks/comment-style.js';
import declarationDocblocksOnly from '../../../../../../rules/php/docblocks/declaration-docblocks-only.js';
import emptyComment from '../../../../../../rules/php/docblocks/empty-comment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.InlineComment', {
  uses: () => [
    use(declarationDocblocksOnly, {}, [
      { id: 'opener', when: { isBanner: false, beforeInclude: false }, code: 'DocBlock' },
    ]),
    use(commentStyle, { hash: false }, [{ id: 'hash', when: { isDirective: false }, code: 'WrongStyle' }]),
    use(commentSpacing, { singleSpace: true }, [
      { id: 'afterOpener', when: { isProse: true }, code: 'NoSpaceBefore' },
      { id: 'indented', when: { isTab: true }, code: 'TabBefore' },
      { id: 'indented', when: { isTab: false }, code: 'SpacingBefore' },
    ]),
    use(emptyComment, { runEdges: false }, [{ id: 'emptyComment', when: { form: 'slashes' }, code: 'Empty' }]),
    use(commentSentence, {}, [
      { id: 'lowerCase', code: 'NotCapital' },
      { id: 'unfinished', code: 'InvalidEndChar' },
    ]),
    use(commentAttachment, {}, [
      { id: 'blankLine', when: { endsFunction: false }, code: 'SpacingAfter' },
      { id: 'blankLine', when: { endsFunction: true }, code: 'SpacingAfterAtFunctionEnd' },
    ]),
  ],
});
