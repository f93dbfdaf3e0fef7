import { defineRule } from '../../src/rule-api.js';
import { blocksOf } from '../../src/analysis/templates/blocks.js';

export default defineRule({
  name: 'template-blocks',
  description:
    'Closes each `{if}` and `{loop}` inside the block in which it opens, and keeps `{else}` and `{elseif}` directly inside an `{if}`.',
  language: 'template',
  example: { bad: '{if $late}Late\n', good: '{if $late}Late{/if}\n' },
  create: ({ document, report }) => ({
    file() {
      for (const { tag, message } of blocksOf(document).faults) report({ at: tag.braces, message });
    },
  }),
});
