import heredocIndent from '../../../../rules/php/layout/heredoc-indent.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('heredoc_indentation', {
  uses: ({ indentation }, { indent }) => [
    use(heredocIndent, { extra: indentation === 'start_plus_one' ? indent : '' }, [{ id: 'wrongIndent' }]),
  ],
});
