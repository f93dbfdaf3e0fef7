import concatenationSpacing from '../../../../../../rules/php/layout/concatenation-spacing.js';
import operatorSpacing from '../../../../../../rules/php/layout/operator-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Operators.OperatorSpacing', {
  uses: () => [
    // The sniff skips `=&`, and the arrows of arrow functions and match arms.
    use(
      operatorSpacing,
      { catchTypes: true },
      [
        { id: 'aroundOperator', when: { role: ['logical', 'other'], before: 'nothing' }, code: 'NoSpaceBefore' },
        { id: 'aroundOperator', when: { role: ['logical', 'other'], after: 'nothing' }, code: 'NoSpaceAfter' },
      ],
      { bodyArrows: false },
    ),
    use(concatenationSpacing, { spaces: 1 }, [
      { id: 'aroundDot', when: { before: 'nothing' }, code: 'NoSpaceBefore' },
      { id: 'aroundDot', when: { after: 'nothing' }, code: 'NoSpaceAfter' },
    ]),
  ],
});
