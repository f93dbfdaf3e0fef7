import needlessTags from '../../../../rules/php/docblocks/needless-tags.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_no_useless_inheritdoc', {
  uses: () => [use(needlessTags, { inheritDoc: true }, [{ id: 'nothingToInherit' }])],
});
