import commentOwnLine from '../../../../../../rules/php/docblocks/comment-own-line.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.PostStatementComment', {
  otherCodes: ['AnnotationFound'],
  uses: () => [
    use(commentOwnLine, { afterOpenTag: false }, [
      { id: 'besideCode', when: { place: 'afterCode', isSlashes: true }, code: 'Found' },
    ]),
  ],
});
