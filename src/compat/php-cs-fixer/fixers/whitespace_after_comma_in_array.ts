import commaSpacing from '../../../../rules/php/layout/comma-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('whitespace_after_comma_in_array', {
  uses: ({ ensure_single_space }) => [
    use(commaSpacing, { exact: ensure_single_space }, [
      { id: 'afterComma', when: (facts) => facts.isInArray && (facts.after === 'nothing' || !facts.besideComment) },
    ]),
  ],
});
