import braceStyle from '../../../../rules/php/layout/brace-style.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('control_structure_continuation_position', {
  uses: ({ position }) => [
    use(
      braceStyle,
      {
        continuations: position === 'same_line' ? 'same-line' : 'next-line',
        classes: 'any',
        functions: 'any',
        closures: 'any',
        controls: 'any',
      },
      [
        { id: 'continuationNotBeside', when: { followsComment: false } },
        { id: 'continuationNotBelow', when: { followsComment: false } },
      ],
    ),
  ],
});
