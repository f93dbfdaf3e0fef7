import strayDocblock from '../../../../rules/php/docblocks/stray-docblock.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('phpdoc_to_comment', {
  uses: (options) => [
    use(strayDocblock, { allowTags: options.ignored_tags, beforeReturn: options.allow_before_return_statement }, [
      { id: 'stray' },
    ]),
  ],
});
