import concatenationSpacing from '../../../../rules/php/layout/concatenation-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('concat_space', {
  uses: ({ spacing }) => [
    use(
      concatenationSpacing,
      { spaces: spacing === 'one' ? 1 : 0, exact: true, mayBreak: true, besideComments: false, inStrings: true },
      [{ id: 'aroundDot' }],
    ),
  ],
});
