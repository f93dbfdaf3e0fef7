import docblockBlankLines from '../../../../rules/php/docblocks/docblock-blank-lines.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_trim', {
  uses: () => [use(docblockBlankLines, {}, [{ id: 'atStart' }, { id: 'atEnd' }])],
});
