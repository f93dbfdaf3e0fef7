import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

type Position = 'first' | 'second';

export default defineRule({
  name: 'for-spacing',
  description:
    'Requires one space after each semicolon in the header of a `for`, and none before it. The three parts of the header are then easy to tell apart.',
  language: 'php',
  options: { allowLineBreaks: option.boolean(true, 'Allows a line break after a semicolon.') },
  messages: {
    beforeSemicolon: gapMessage<{ position: Position }>(),
    afterSemicolon: gapMessage<{ position: Position }>(),
  },
  example: {
    bad: '<?php\nfor ($i = 0 ;$i < 3;$i++) {\n    knock();\n}\n',
    good: '<?php\nfor ($i = 0; $i < 3; $i++) {\n    knock();\n}\n',
  },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const mayBreak = context.options.allowLineBreaks;

    function check(semicolon: TokenIndex, position: Position): void {
      const before = tokens.kind(tokens.previousVisible(semicolon));
      if (before !== Token.OpenParen) {
        gaps.before(semicolon, 0, {
          mayBreak: mayBreak && before === Token.Semicolon,
          id: 'beforeSemicolon',
          facts: { position },
        });
      }
      const after = tokens.kind(tokens.nextVisible(semicolon));
      if (after === Token.CloseParen || after === Token.Semicolon) return;
      gaps.after(semicolon, 1, { id: 'afterSemicolon', facts: { position }, mayBreak });
    }

    return {
      nodes: {
        for({ first, init, test }) {
          const firstSemicolon = tokens.next(init.at(-1)?.last ?? tokens.next(first));
          check(firstSemicolon, 'first');
          check(tokens.next(test.at(-1)?.last ?? firstSemicolon), 'second');
        },
      },
    };
  },
});
