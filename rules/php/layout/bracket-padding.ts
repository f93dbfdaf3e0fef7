import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, isComment, option, Token, type TokenIndex } from '../../../src/rule-api.js';

interface BracketFacts {
  readonly brackets: 'index' | 'array' | 'group';
  /** The token before the opening bracket. */
  readonly follows: string;
  readonly endsInComma: boolean;
}

export default defineRule({
  name: 'bracket-padding',
  description:
    'Forbids spaces just inside the brackets of an index, an array or a grouped expression, and before an index. Brackets that touch their content show clearly what they enclose.',
  language: 'php',
  options: {
    brackets: option.choices(['index', 'array', 'group'], ['index', 'array', 'group'], 'Which brackets to check.'),
    groupSpaces: option.integer(0, 'The number of spaces just inside the parentheses of a group.'),
    mayBreak: option.boolean(
      true,
      'Allows a line break just inside an index or a group. In an array it is always allowed.',
    ),
    afterKeyword: option.boolean(false, 'Also forbids a space between `array` or `list` and its parenthesis.'),
    spaceBeforeNot: option.boolean(false, 'Allows a space between the opening bracket and `!`.'),
    inStrings: option.boolean(false, 'Also checks the code inside a string, as in `"{$rows[$i]}"`.'),
  },
  messages: {
    afterOpener: gapMessage<BracketFacts>(),
    beforeCloser: gapMessage<BracketFacts>(),
    beforeIndex: gapMessage(),
    afterKeyword: gapMessage(),
  },
  example: { bad: "<?php\necho $stock[ 'ink' ];\n", good: "<?php\necho $stock['ink'];\n" },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { brackets, mayBreak } = options;
    const { before, after } = gapChecks(context);

    function check(kind: BracketFacts['brackets'], closer: TokenIndex, spaces: number, mayBreak: boolean): void {
      const opener = tokens.partner(closer);
      const first = tokens.nextVisible(opener);
      const isExempt =
        (options.spaceBeforeNot && tokens.kind(first) === Token.Not) ||
        (isComment(tokens.kind(first)) && tokens.endsLine(first));
      const facts = (): BracketFacts => ({
        brackets: kind,
        follows: tokens.text(tokens.previous(opener)),
        endsInComma: tokens.kind(tokens.previousVisible(closer)) === Token.Comma,
      });
      if (!isExempt) after(opener, spaces, { id: 'afterOpener', facts, mayBreak });
      if (first !== closer) before(closer, spaces, { id: 'beforeCloser', facts, mayBreak });
    }

    return {
      inStrings: options.inStrings,
      nodes: {
        offset({ opener, last }) {
          if (!brackets.includes('index')) return;
          before(opener, 0, { id: 'beforeIndex', mayBreak: true });
          check('index', last, 0, mayBreak);
        },
        parenthesized({ last }) {
          if (brackets.includes('group')) check('group', last, options.groupSpaces, mayBreak);
        },
        ...each(['array', 'list'], ({ short, last }) => {
          if (options.afterKeyword && !short) before(tokens.partner(last), 0, { id: 'afterKeyword', mayBreak: true });
          if (brackets.includes('array')) check('array', last, 0, true);
        }),
      },
    };
  },
});
