import commentStyle from '../../../../../../rules/php/docblocks/comment-style.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.Commenting.InlineComment', {
  uses: () => [use(commentStyle, { hash: false }, [{ id: 'hash', when: { isDirective: false }, code: 'WrongStyle' }])],
});
