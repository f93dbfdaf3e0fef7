import memberAccessSpacing from '../../../../rules/php/layout/member-access-spacing.js';
import { defineFixer, use } from '../fixer.js';

const DOUBLE_COLON = { token: '::', besideComment: false };

export default defineFixer('no_space_around_double_colon', {
  uses: () => [
    use(memberAccessSpacing, { mayBreak: true }, [
      { id: 'beforeOperator', when: DOUBLE_COLON },
      { id: 'afterOperator', when: DOUBLE_COLON },
    ]),
  ],
});
