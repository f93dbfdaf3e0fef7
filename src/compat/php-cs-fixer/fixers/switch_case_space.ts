import colonSpacing from '../../../../rules/php/layout/colon-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('switch_case_space', {
  // The fixer skips a whole `switch` whose `default` needs no change.
  uses: () => [
    use(colonSpacing, { cases: true }, [
      { id: 'beforeCaseColon', when: { besideComment: false, hasTightDefault: false } },
    ]),
  ],
});
