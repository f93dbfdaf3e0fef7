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
    'Spreads a docblock over lines, and sets its tags in groups of one kind with an empty line between them.',
  language: 'php',
  licences: ['comments'],
  options: {
    multiLine: documentedOption(
      ['classes', 'functions', 'methods'],
      'The declarations whose docblock is never one line.',
    ),
    groupTags: option.boolean(true, 'An empty line parts tags of different kinds, and none parts those of one kind.'),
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
          const message = `Put an empty line between \`@${before.name}\` and \`@${tag.name}\`.`;
          report({ at: tag.nameSpan, message, fix: () => insert(end, emptyLine) });
        } else if (!isNested && line > above + 1 && before.name === tag.name) {
          const message = `Remove the empty line between the \`@${tag.name}\` tags.`;
          report({ at: tag.nameSpan, message, fix: () => remove({ start: end, end: source.lineEnd(line - 1) }) });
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
        message: 'Give the `/**` and the `*/` of this docblock lines of their own.',
        fix: () => (tokens.startsLine(token) ? replace(tokens.span(token), spread) : undefined),
      });
    });
  },
});
