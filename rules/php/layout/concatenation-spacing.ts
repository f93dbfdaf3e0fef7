import { gapChecks, gapMessage, type Side } from '../../../src/analysis/layout/gaps.js';
import { isWrongBeside, SIDES } from '../../../src/analysis/layout/operator-gaps.js';
import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'concatenation-spacing',
  description:
    'Requires the same number of spaces on each side of the dot that joins strings. One spacing makes the parts of a string easy to tell apart. A space beside a number is always allowed.',
  language: 'php',
  options: {
    spaces: option.spaces(1, 'The number of spaces on each side.', { exactWith: 'exact' }),
    exact: option.boolean(false, 'Allows no more than that. With 0 spaces, this is always so.'),
    mayBreak: option.boolean(true, 'Allows a line break in place of the spaces.'),
    besideComments: option.boolean(true, 'Also counts the spaces between the dot and a comment.'),
    trailingComments: option.boolean(false, 'Under `exact`, also counts those before a comment that ends the line.'),
    allowTabs: option.boolean(
      true,
      'Under `exact`, lets a tab pass for a space. It always does where no tab width is set.',
    ),
    inStrings: option.boolean(false, 'Also checks the code inside a string, as in `"{$rows[\'id\' . $i]}"`.'),
  },
  messages: { aroundDot: gapMessage<{ followsHeredoc: boolean }>() },
  example: { bad: "<?php\necho 'Dear '.$name;\n", good: "<?php\necho 'Dear ' . $name;\n" },
  create(context) {
    const { document, options } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);
    const spacing = { ...options, allowTabs: options.allowTabs || context.tabWidth === 0 };
    // Without the spaces, `1 . 2` would be a float.
    const needsSpace = (dot: TokenIndex, side: Side): boolean =>
      options.spaces === 0 && tokens.kind(side === 'before' ? tokens.previous(dot) : tokens.next(dot)) === Token.Number;
    return {
      inStrings: options.inStrings,
      tokens: {
        [Token.Dot](dot) {
          const sides = SIDES.filter((side) => isWrongBeside(tokens, dot, side, spacing) && !needsSpace(dot, side));
          if (sides.length === 0) return;
          const followsHeredoc = tokens.kind(tokens.previous(dot)) === Token.HeredocEnd;
          gaps.report(dot, dot, options.spaces, sides, { id: 'aroundDot', facts: { followsHeredoc } });
        },
      },
    };
  },
});
