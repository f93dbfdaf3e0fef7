import emptyComment from '../../../../rules/php/docblocks/empty-comment.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_empty_phpdoc', {
  uses: () => [use(emptyComment, {}, [{ id: 'emptyDocblock' }])],
});
