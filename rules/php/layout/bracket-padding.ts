import { defineRule, each, isComment, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const INDEX = 'Squiz.Arrays.ArrayBracketSpacing';
const GROUP = 'Generic.WhiteSpace.ArbitraryParenthesesSpacing';

export default defineRule({
  name: 'bracket-padding',
  description:
    'Allows no spaces just inside the brackets of an index, an array or a grouped expression, nor before an index.',
  language: 'php',
  options: {
    brackets: option.choices(['index', 'array', 'group'], ['index', 'array', 'group'], 'Which brackets to check.'),
    groupSpaces: option.integer(0, 'How many spaces stand inside the parentheses of a group.'),
    mayBreak: option.boolean(true, 'A line break may stand inside an index or a group. In an array it always may.'),
    afterKeyword: option.boolean(false, 'Also allows no space between `array` or `list` and its parenthesis.'),
    spaceBeforeNot: option.boolean(false, 'A space may stand between the opening bracket and `!`.'),
  },
  example: { bad: "<?php\necho $stock[ 'ink' ];\n", good: "<?php\necho $stock['ink'];\n" },
  phpcs: {
    [INDEX]: { options: { brackets: ['index'], mayBreak: false } },
    [GROUP]: {
      options: { brackets: ['group'], mayBreak: false },
      properties: { spacing: 'groupSpaces', ignoreNewlines: 'mayBreak' },
    },
  },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { brackets, mayBreak } = options;
    const { before, after } = gapChecks(context);

    function check(closer: TokenIndex, spaces: number, mayBreak: boolean, codes: readonly string[] = []): void {
      const opener = tokens.partner(closer);
      const first = tokens.nextVisible(opener);
      const isExempt =
        (options.spaceBeforeNot && tokens.kind(first) === Token.Not) ||
        (isComment(tokens.kind(first)) && tokens.endsLine(first));
      if (!isExempt) after(opener, spaces, { mayBreak, phpcs: codes[0] });
      if (first !== closer) before(closer, spaces, { mayBreak, phpcs: codes[1] });
    }

    return {
      nodes: {
        offset({ opener, last }) {
          if (!brackets.includes('index')) return;
          before(opener, 0, { mayBreak: true, phpcs: `${INDEX}.SpaceBeforeBracket` });
          check(last, 0, mayBreak, [`${INDEX}.SpaceAfterBracket`, `${INDEX}.SpaceBeforeBracket`]);
        },
        parenthesized({ last }) {
          if (brackets.includes('group'))
            check(last, options.groupSpaces, mayBreak, [`${GROUP}.SpaceAfterOpen`, `${GROUP}.SpaceBeforeClose`]);
        },
        ...each(['array', 'list'], ({ short, last }) => {
          if (options.afterKeyword && !short) before(tokens.partner(last), 0, { mayBreak: true });
          if (brackets.includes('array')) check(last, 0, true);
        }),
      },
    };
  },
});
