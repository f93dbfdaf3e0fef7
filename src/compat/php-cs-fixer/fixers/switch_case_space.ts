import colonSpacing from '../../../../rules/php/layout/colon-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('switch_case_space', {
  uses: () => [use(colonSpacing, { cases: true }, [{ id: 'beforeCaseColon', when: isApartFromComments }])],
});
