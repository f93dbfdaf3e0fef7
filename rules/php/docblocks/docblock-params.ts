import { defineRule, option, quote, quoteWhole } from '../../../src/rule-api.js';
import { type Tag, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { onDocumentedCallables } from '../../../src/analysis/comments/documented.js';

const PARTS = ['type', 'variable', 'description'] as const;

export default defineRule({
  name: 'docblock-params',
  description: "Keeps the `@param` tags of a docblock complete, and true to the function's parameters.",
  language: 'php',
  options: {
    required: option.boolean(true, 'Each parameter needs a tag.'),
    parts: option.choices(PARTS, ['type', 'variable'], 'What each tag must give.'),
  },
  example: {
    bad: '<?php\n/** @param int $mass */\nfunction price($weight) {}\n',
    good: '<?php\n/** @param int $weight */\nfunction price($weight) {}\n',
  },
  create: ({ document, options, report }) =>
    onDocumentedCallables(document, (node, docblock) => {
      const parameters = node.parameters.items;
      const names = new Set(parameters.map(({ name }) => name));
      const tags = tagsNamed(docblock, 'param');
      // A tag without a variable goes by its place.
      const subjectOf = (tag: Tag, index: number): string | undefined => tag.variable ?? parameters[index]?.name;
      const takesMore = (): boolean =>
        parameters.at(-1)?.variadic || (!!node.body && document.text(node.body).includes('func_get_arg'));
      tags.forEach((tag, index) => {
        const lacking = options.parts.filter((part) => !tag[part]);
        if (tag.variable && !names.has(tag.variable) && !takesMore()) {
          report({
            at: tag.nameSpan,
            message: `Correct or remove this tag: there is no parameter ${quote(`$${tag.variable}`)}.`,
          });
        } else if (lacking.length > 0) {
          const subject = subjectOf(tag, index);
          const owner = subject ? ` of ${quote(`$${subject}`)}` : '';
          report({ at: tag.nameSpan, message: `Add the ${lacking.join(' and ')} to the \`@param\`${owner}.` });
        }
      });
      if (!options.required) return;
      const documented = new Set(tags.map(subjectOf));
      for (const { name, variable } of parameters) {
        if (!documented.has(name))
          report({ at: variable, message: `Add a \`@param\` for ${quoteWhole(`$${name}`)} to the docblock.` });
      }
    }),
});
