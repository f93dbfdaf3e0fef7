import { defineRule, option, quote, quoteWhole } from '../../../src/rule-api.js';
import { type Tag, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { onDocumentedCallables } from '../../../src/analysis/comments/documented.js';

const PARTS = ['type', 'variable', 'description'] as const;

export default defineRule({
  name: 'docblock-params',
  description:
    "Requires the `@param` tags of a docblock to be complete and to match the function's parameters. Editors and readers trust these tags.",
  language: 'php',
  options: {
    required: option.boolean(true, 'Each parameter needs a tag.'),
    parts: option.choices(PARTS, ['type', 'variable'], 'What each tag must give.'),
  },
  messages: {
    unknownParameter: ({ name }: { name: string }) =>
      `Correct or remove this tag: there is no parameter ${quote(`$${name}`)}.`,
    incomplete: ({ lacking, name }: { lacking: readonly string[]; name: string | undefined }) =>
      `Add the ${lacking.join(' and ')} to the \`@param\`${name ? ` of ${quote(`$${name}`)}` : ''}.`,
    missingTag: ({ name }: { name: string }) => `Add a \`@param\` for ${quoteWhole(`$${name}`)} to the docblock.`,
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
            id: 'unknownParameter',
            facts: { name: tag.variable },
          });
        } else if (lacking.length > 0) {
          report({ at: tag.nameSpan, id: 'incomplete', facts: { lacking, name: subjectOf(tag, index) } });
        }
      });
      if (!options.required) return;
      const documented = new Set(tags.map(subjectOf));
      for (const { name, variable } of parameters) {
        if (!documented.has(name)) report({ at: variable, id: 'missingTag', facts: { name } });
      }
    }),
});
