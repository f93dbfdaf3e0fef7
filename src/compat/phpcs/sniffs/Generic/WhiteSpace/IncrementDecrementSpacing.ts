import unarySpacing from '../../../../../../rules/php/layout/unary-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.IncrementDecrementSpacing', {
  uses: () => [
    // The sniff looks only for a variable beside the operator, and so overlooks `$a->b ++`.
    use(
      unarySpacing,
      {},
      [
        { id: 'besideIncrement', when: { token: '++', besideVariable: true }, code: 'SpaceAfterIncrement' },
        { id: 'besideIncrement', when: { token: '--', besideVariable: true }, code: 'SpaceAfterDecrement' },
      ],
      { signs: false },
    ),
  ],
});
