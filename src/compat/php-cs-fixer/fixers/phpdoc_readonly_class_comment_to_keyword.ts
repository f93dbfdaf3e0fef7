import readonlyTag from '../../../../rules/php/docblocks/readonly-tag.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_readonly_class_comment_to_keyword', {
  uses: () => [use(readonlyTag, {}, [{ id: 'onlyTag' }])],
});
