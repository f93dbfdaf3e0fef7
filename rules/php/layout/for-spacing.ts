import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'Squiz.ControlStructures.ForLoopDeclaration';

export default defineRule({
  name: 'for-spacing',
  description: 'Puts one space after each semicolon in the header of a `for`, and none before it.',
  language: 'php',
  options: { allowLineBreaks: option.boolean(true, 'A line break may stand in place of the space after one.') },
  example: {
    bad: '<?php\nfor ($i = 0 ;$i < 3;$i++) {\n    knock();\n}\n',
    good: '<?php\nfor ($i = 0; $i < 3; $i++) {\n    knock();\n}\n',
  },
  phpcs: { [SNIFF]: { options: { allowLineBreaks: false }, properties: { ignoreNewlines: 'allowLineBreaks' } } },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const mayBreak = context.options.allowLineBreaks;

    function check(semicolon: TokenIndex, which: 'First' | 'Second'): void {
      const before = tokens.kind(tokens.previousVisible(semicolon));
      if (before !== Token.OpenParen) {
        gaps.before(semicolon, 0, {
          mayBreak: mayBreak && before === Token.Semicolon,
          phpcs: `${SNIFF}.SpacingBefore${which}`,
        });
      }
      const after = tokens.kind(tokens.nextVisible(semicolon));
      if (after === Token.CloseParen || after === Token.Semicolon) return;
      gaps.after(semicolon, 1, {
        mayBreak,
        phpcs: (found) => `${SNIFF}.${found === '' ? 'NoSpace' : 'Spacing'}After${which}`,
      });
    }

    return {
      nodes: {
        for({ first, init, test }) {
          const firstSemicolon = tokens.next(init.at(-1)?.last ?? tokens.next(first));
          check(firstSemicolon, 'First');
          check(tokens.next(test.at(-1)?.last ?? firstSemicolon), 'Second');
        },
      },
    };
  },
});
