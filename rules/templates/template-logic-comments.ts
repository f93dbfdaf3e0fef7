import { defineRule, replace } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';
import { placeFinder } from '../../src/analysis/templates/places.js';

export default defineRule({
  name: 'template-logic-comments',
  description:
    'Requires `{if}`, `{loop}` and their parts to be inside an HTML comment. The template then stays valid HTML in an editor. They may be bare where no comment is possible, as inside an HTML tag or a script.',
  language: 'template',
  messages: { bare: () => 'Put this tag between `<!--` and `-->`.' },
  example: { bad: '{if $late}Late{/if}\n', good: '<!--{if $late}-->Late<!--{/if}-->\n' },
  create: ({ document, report }) => ({
    tag(tag) {
      if (tag.isCommented || !tag.isClosed || !isLogic(tag) || placeFinder(document)(tag.start) !== 'text') return;
      report({
        at: tag,
        id: 'bare',
        fix: () => replace(tag, `<!--${document.text(tag)}-->`),
      });
    },
  }),
});
