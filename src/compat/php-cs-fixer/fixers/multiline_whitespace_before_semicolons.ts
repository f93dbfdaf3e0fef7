import semicolonLine from '../../../../rules/php/layout/semicolon-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('multiline_whitespace_before_semicolons', {
  uses: ({ strategy }) => [
    use(semicolonLine, { afterChain: strategy === 'no_multi_line' ? 'same-line' : 'own-line' }, [
      { id: 'detached' },
      { id: 'afterChain' },
    ]),
  ],
});
