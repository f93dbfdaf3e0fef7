import spaceAfterSemicolon from '../../../../rules/php/layout/space-after-semicolon.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('space_after_semicolon', {
  uses: (options) => [
    use(spaceAfterSemicolon, { tightEmptyParts: options.remove_in_empty_for_expressions }, [{ id: 'afterSemicolon' }]),
  ],
});
