import labelSpacing from '../../../../../../rules/php/layout/label-spacing.js';
import { ANY_SPACE, defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.GotoTargetSpacing', {
  uses: () => [
    use(labelSpacing, {}, [
      { id: 'beforeColon', when: { after: ANY_SPACE }, code: 'SpaceFound' },
      { id: 'beforeColon', when: { after: 'comment' }, code: 'CommentFound' },
    ]),
  ],
});
