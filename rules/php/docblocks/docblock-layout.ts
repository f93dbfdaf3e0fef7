import { defineRule, insert, option, remove, replace } from '../../../src/rule-api.js';
import { type Docblock, docblockOf } from '../../../src/analysis/comments/docblock.js';
import {
  documentedOption,
  DOCUMENTED_KINDS,
  kindOf,
  onDeclarations,
} from '../../../src/analysis/comments/documented.js';

/** Tags that are customarily written together. */
const FAMILIES = [
  /^(?:deprecated|link|see|since)$/,
  /^(?:author|copyright|license)$/,
  /^(?:category|package|subpackage)$/,
  /^property(?:-read|-write)?$/,
  /^(?:template(?:-\w+)?|extends|implements)$/,
];

const familyOf = (name: string): string => FAMILIES.find((family) => family.test(name))?.source ?? name;

/** The annotations of libraries and tools have customs of their own. */
const isStandard = (name: string): boolean => /^[a-z]+(?:-read|-write)?$/.test(name);

export default defineRule({
  name: 'docblock-layout',
  description:
    'Requires a docblock to have several lines, and its tags to be grouped by kind with an empty line between the groups. A reader then finds the parameters and the result at once.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    multiLine: documentedOption(
      ['classes', 'functions', 'methods'],
      'The declarations whose docblock is never one line.',
    ),
    groupTags: option.boolean(
      true,
      'Requires an empty line between tags of different kinds, and none between tags of one kind.',
    ),
  },
  messages: {
    groupsJoined: ({ above, below }: { above: string; below: string }) =>
      `Put an empty line between \`@${above}\` and \`@${below}\`.`,
    groupSplit: ({ name }: { name: string }) => `Remove the empty line between the \`@${name}\` tags.`,
    oneLine: () => 'Give the `/**` and the `*/` of this docblock lines of their own.',
  },
  example: {
    bad: '<?php\n/**\n * @param int $weight\n * @return int\n */\nfunction price($weight) {}\n',
    good: '<?php\n/**\n * @param int $weight\n *\n * @return int\n */\nfunction price($weight) {}\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const checkGroups = ({ token, tags }: Docblock): void => {
      const emptyLine = `${source.eol}${source.indentOf(tokens.line(token))} *`;
      for (let index = 1; index < tags.length; index++) {
        const [before, tag] = [tags[index - 1], tags[index]];
        if (!isStandard(before.name) || !isStandard(tag.name) || before.description.endsWith('{')) continue;
        const [above, line] = [source.lineAt(before.end), source.lineAt(tag.start)];
        const isNested = source.columnAt(tag.start, line) !== source.columnAt(before.start);
        const end = source.lineEnd(above);
        if (!isNested && line === above + 1 && familyOf(before.name) !== familyOf(tag.name)) {
          report({
            at: tag.nameSpan,
            id: 'groupsJoined',
            facts: { above: before.name, below: tag.name },
            fix: () => insert(end, emptyLine),
          });
        } else if (!isNested && line > above + 1 && before.name === tag.name) {
          report({
            at: tag.nameSpan,
            id: 'groupSplit',
            facts: { name: tag.name },
            fix: () => remove({ start: end, end: source.lineEnd(line - 1) }),
          });
        }
      }
    };
    return onDeclarations(DOCUMENTED_KINDS, (node) => {
      const docblock = docblockOf(document, node);
      if (!docblock) return;
      const { token, lines } = docblock;
      if (options.groupTags) checkGroups(docblock);
      if (lines.length > 1 || !options.multiLine.includes(kindOf(node))) return;
      const spread = ['/**', lines[0].text === '' ? ' *' : ` * ${lines[0].text}`, ' */'].join(
        source.eol + source.indentOf(tokens.line(token)),
      );
      report({
        at: token,
        id: 'oneLine',
        fix: () => (tokens.startsLine(token) ? replace(tokens.span(token), spread) : undefined),
      });
    });
  },
});
