import unarySpacing from '../../../../../../rules/php/layout/unary-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.IncrementDecrementSpacing', {
  uses: () => [
    // The sniff looks only for a name or an index beside the operator, and so overlooks `++ $$a` and `++ self::$a`.
    use(
      unarySpacing,
      { allowCommentAtIncrement: false },
      [
        { id: 'besideIncrement', when: { token: '++', besideName: true }, code: 'SpaceAfterIncrement' },
        { id: 'besideIncrement', when: { token: '--', besideName: true }, code: 'SpaceAfterDecrement' },
      ],
      { signs: false },
    ),
  ],
});
