import { defineRule, replace } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';
import { placeFinder } from '../../src/analysis/templates/places.js';

export default defineRule({
  name: 'template-logic-comments',
  description:
    'Wraps `{if}`, `{loop}` and their parts in an HTML comment. They stay bare where no comment can stand, as inside an HTML tag or a script.',
  language: 'template',
  example: { bad: '{if $late}Late{/if}\n', good: '<!--{if $late}-->Late<!--{/if}-->\n' },
  create: ({ document, report }) => ({
    tag(tag) {
      if (tag.isCommented || !tag.isClosed || !isLogic(tag) || placeFinder(document)(tag.start) !== 'text') return;
      report({
        at: tag,
        message: 'Put this tag between `<!--` and `-->`.',
        fix: () => replace(tag, `<!--${document.text(tag)}-->`),
      });
    },
  }),
});
