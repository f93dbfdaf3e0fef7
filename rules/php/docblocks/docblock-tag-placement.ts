import { type DocPart, onDocblockParts, tagGroups, tagWord } from '../../../src/analysis/comments/docblock-parts.js';
import { defineRule, quote } from '../../../src/rule-api.js';

const isParam = (tag: DocPart): boolean => tagWord(tag) === '@param';

export default defineRule({
  name: 'docblock-tag-placement',
  description:
    'Requires the `@param` tags of a docblock to form its first group of tags, with no other tag among them, and tags of one name to follow each other. A reader then sees all the parameters at once. Blank lines separate the groups.',
  language: 'php',
  messages: {
    paramApart: () => 'Move this `@param` into the group of the first one.',
    amongParams: ({ tag }: { tag: string }) => `Move ${quote(tag)} out of the group of \`@param\` tags.`,
    paramsNotFirst: () => 'Put the `@param` tags before all other tags.',
    scattered: ({ tag }: { tag: string }) => `Move this ${quote(tag)} up to the other tags of its name.`,
  },
  example: {
    bad: '<?php\n/**\n * @return int\n *\n * @param int $grams\n */\n',
    good: '<?php\n/**\n * @param int $grams\n *\n * @return int\n */\n',
  },
  create({ document, report }) {
    function checkParams(groups: readonly DocPart[][]): void {
      const index = groups.findIndex((group) => group.some(isParam));
      if (index < 0) return;
      if (index > 0) report({ at: groups[index][0], id: 'paramsNotFirst' });
      for (const tag of groups[index])
        if (!isParam(tag)) report({ at: tag, id: 'amongParams', facts: { tag: tagWord(tag) } });
      for (const group of groups.slice(index + 1))
        for (const tag of group) if (isParam(tag)) report({ at: tag, id: 'paramApart' });
    }

    return onDocblockParts(document, (_, parts) => {
      const groups = tagGroups(parts);
      checkParams(groups);
      const seen = new Set<string>();
      let previous = '';
      for (const part of parts) {
        if (part.role !== 'tag') continue;
        const tag = tagWord(part);
        if (tag !== previous && seen.has(tag)) report({ at: part, id: 'scattered', facts: { tag } });
        seen.add(tag);
        previous = tag;
      }
    });
  },
});
