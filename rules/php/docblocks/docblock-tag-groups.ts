import { defineRule, type Edit, option, quote, remove, replace, Token } from '../../../src/rule-api.js';
import { type Docblock, docblockAt, type Tag } from '../../../src/analysis/comments/docblock.js';
import { isInAnnotation, isRegular } from '../../../src/analysis/comments/tag-lines.js';

const patternOf = (group: readonly string[]): RegExp =>
  new RegExp(`^(?:${group.map((name) => name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')).join('|')})$`);

/** A word such as `@todo:` is like no other. */
const isPlain = ({ name, lines }: Tag): boolean =>
  !name.includes(':') && /^(?:[\s(]|$)/.test(lines[0].text.slice(name.length + 1));

export default defineRule({
  name: 'docblock-tag-groups',
  description:
    'Requires one empty line between the groups of tags in every docblock, and none inside a group. A reader then finds each kind of tag at once. Tags of one name are always a group.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    groups: option.shaped<readonly (readonly string[])[]>(
      { type: 'array', items: { type: 'array', items: { type: 'string' } } },
      [],
      'The tags that stand together. A `*` stands for any characters.',
      { noOpinion: [] },
    ),
    exceptWith: option.list([], 'A docblock with one of these tags is left alone.'),
    skipUnlisted: option.boolean(false, 'Allows any spacing between two different tags that are in no group.'),
  },
  messages: {
    afterText: () => 'Put an empty line between the text and the first tag.',
    groupsApart: ({ above, below }: { above: string; below: string }) =>
      `Put exactly one empty line between ${quote(`@${above}`)} and ${quote(`@${below}`)}.`,
    groupSplit: ({ above, below }: { above: string; below: string }) =>
      `Remove the empty line between ${quote(`@${above}`)} and ${quote(`@${below}`)}.`,
  },
  sameFaultAs: { groupsApart: ['docblock-layout'], groupSplit: ['docblock-layout'] },
  example: {
    bad: '<?php\n/**\n * @param int $grams\n * @return int\n */\n',
    good: '<?php\n/**\n * @param int $grams\n *\n * @return int\n */\n',
  },
  create({ document, source, options, report }) {
    const groups = options.groups.map(patternOf);

    function emptyLinesBetween(above: Tag, below: Tag): number | undefined {
      if (!isPlain(above) || !isPlain(below)) return options.skipUnlisted ? undefined : 1;
      if (above.name === below.name) return 0;
      const group = groups.find((each) => each.test(above.name) || each.test(below.name));
      if (!group) return options.skipUnlisted ? undefined : 1;
      return group.test(above.name) && group.test(below.name) ? 0 : 1;
    }

    function respace(docblock: Docblock, above: number, below: number, wanted: number): Edit | undefined {
      if (isInAnnotation(document, docblock, source.lineStart(below))) return undefined;
      // The edit takes in the line break, so that it waits for a fix that removes or moves the tag above.
      const lineBreak = { start: source.lineEnd(above), end: source.lineStart(above + 1) };
      return below === above + 1
        ? replace(lineBreak, `${source.eol}${source.indentOf(above)}*${source.eol}`)
        : remove({ start: source.lineStart(above + 1), end: source.lineStart(below - wanted) });
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          if (!document.tokens.text(token).includes('@')) return;
          const docblock = docblockAt(document, token);
          const { tags, lines } = docblock;
          if (tags.length === 0 || tags[0].lines[0] === lines[0] || !isRegular(document, docblock)) return;
          if (tags.some(({ name }) => options.exceptWith.includes(name))) return;
          const first = lines.indexOf(tags[0].lines[0]);
          if (first > 1 && lines[first - 1].text !== '') {
            const line = source.lineAt(tags[0].start);
            report({ at: tags[0].nameSpan, id: 'afterText', fix: () => respace(docblock, line - 1, line, 1) });
          }
          tags.slice(1).forEach((tag, index) => {
            const wanted = emptyLinesBetween(tags[index], tag);
            const [above, below] = [source.lineAt(tags[index].end), source.lineAt(tag.start)];
            if (wanted === undefined || below - above - 1 === wanted) return;
            report({
              at: tag.nameSpan,
              id: wanted === 0 ? 'groupSplit' : 'groupsApart',
              facts: { above: tags[index].name, below: tag.name },
              fix: () => respace(docblock, above, below, wanted),
            });
          });
        },
      },
    };
  },
});
