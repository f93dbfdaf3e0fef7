import docblockAlignment from '../../../../rules/php/docblocks/docblock-alignment.js';
import { defineFixer, use } from '../fixer.js';

const BLOCKS = { phpdocs_only: 'docblocks', phpdocs_like: 'starred', all_multiline: 'all' } as const;

export default defineFixer('align_multiline_comment', {
  uses: ({ comment_type }) => [
    use(docblockAlignment, { blocks: BLOCKS[comment_type], everyLine: true, sameWhitespace: true }, [
      { id: 'misaligned' },
      { id: 'noAsterisk' },
    ]),
  ],
});
