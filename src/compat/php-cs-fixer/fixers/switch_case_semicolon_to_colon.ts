import switchCase from '../../../../rules/php/layout/switch-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('switch_case_semicolon_to_colon', {
  uses: () => [use(switchCase, { allowBraces: true }, [{ id: 'missingColon' }])],
});
