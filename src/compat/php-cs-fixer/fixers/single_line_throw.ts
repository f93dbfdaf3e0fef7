import singleLineThrow from '../../../../rules/php/layout/single-line-throw.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_throw', {
  uses(_, others) {
    // These run later, and split a body in braces again.
    const skipBraces = !!(others.optionsOf('braces_position') ?? others.optionsOf('no_multiple_statements_per_line'));
    return [use(singleLineThrow, { skipBraces }, [{ id: 'split' }])];
  },
});
