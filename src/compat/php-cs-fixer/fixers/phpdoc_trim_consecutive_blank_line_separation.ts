import docblockBlankLines from '../../../../rules/php/docblocks/docblock-blank-lines.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_trim_consecutive_blank_line_separation', {
  uses: () => [use(docblockBlankLines, {}, [{ id: 'repeated' }])],
});
