import semicolonSpacing from '../../../../rules/php/layout/semicolon-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_singleline_whitespace_before_semicolons', {
  uses: () => [use(semicolonSpacing, { mayBreak: true }, [{ id: 'spaceBefore', when: { besideComment: false } }])],
});
