import needlessBlankLines from '../../../../rules/php/layout/needless-blank-lines.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_blank_lines_after_class_opening', {
  uses: () => [use(needlessBlankLines, { places: ['class-opening'], exceptBefore: [] }, [{ id: 'afterLine' }])],
});
