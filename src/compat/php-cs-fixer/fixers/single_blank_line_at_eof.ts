import finalNewline from '../../../../rules/php/layout/final-newline.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_blank_line_at_eof', {
  uses: () => [
    use(finalNewline, {}, [
      { id: 'missing', when: { endsInCode: true } },
      { id: 'blankLines', when: { endsInCode: true } },
    ]),
  ],
});
