import memberAccessSpacing from '../../../../rules/php/layout/member-access-spacing.js';
import { defineFixer, use } from '../fixer.js';

const ARROW = { token: ['->', '?->'], besideComment: false };

export default defineFixer('object_operator_without_whitespace', {
  uses: () => [
    use(memberAccessSpacing, { mayBreak: true }, [
      { id: 'beforeOperator', when: ARROW },
      { id: 'afterOperator', when: ARROW },
    ]),
  ],
});
