import unarySpacing from '../../../../rules/php/layout/unary-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('not_operator_with_successor_space', {
  uses: () => [
    use(unarySpacing, { afterNot: 'space', notSpaces: 1, beforeNot: false, mayBreak: false }, [{ id: 'afterNot' }]),
  ],
});
