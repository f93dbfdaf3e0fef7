import commentOwnLine from '../../../../../../rules/php/docblocks/comment-own-line.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.PostStatementComment', {
  uses: () => [
    use(commentOwnLine, { afterOpenTag: false, forTools: false }, [
      { id: 'besideCode', when: { place: 'afterCode', isSlashes: true, isAnnotation: false }, code: 'Found' },
      { id: 'besideCode', when: { place: 'afterCode', isAnnotation: true }, code: 'AnnotationFound' },
    ]),
  ],
});
