import inlineTags from '../../../../rules/php/docblocks/inline-tags.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_inline_tag_normalizer', {
  uses: ({ tags }) => [use(inlineTags, { tidy: tags }, [{ id: 'untidy' }])],
});
