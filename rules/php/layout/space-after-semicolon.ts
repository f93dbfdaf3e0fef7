import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, isComment, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'space-after-semicolon',
  description:
    'Requires one space after a semicolon that does not end its line. The space shows where the next statement, or the next part of a `for`, starts. More spaces may come before a comment.',
  language: 'php',
  options: {
    tightEmptyParts: option.boolean(false, 'Forbids the space where a part of a `for` is empty: `for (;;)`.'),
  },
  messages: { afterSemicolon: gapMessage() },
  sameFaultAs: { afterSemicolon: ['for-spacing'] },
  example: { bad: '<?php\nopen();close();\n', good: '<?php\nopen(); close();\n' },
  create(context) {
    const { tokens } = context.document;
    const { after } = gapChecks(context);
    return {
      tokens: {
        [Token.Semicolon](semicolon) {
          if (tokens.endsLine(semicolon)) return;
          const next = tokens.kind(tokens.nextVisible(semicolon));
          if (next === Token.HaltData || (isComment(next) && tokens.kind(semicolon + 1) === Token.Whitespace)) return;
          const isInFor = tokens.kind(tokens.enclosing(semicolon)) === Token.OpenParen;
          const previous = tokens.kind(tokens.previous(semicolon));
          const isEmptyPart =
            isInFor && (next === Token.Semicolon || (next === Token.CloseParen && previous === Token.Semicolon));
          if (context.options.tightEmptyParts && isEmptyPart) after(semicolon, 0, { id: 'afterSemicolon' });
          else if (next !== Token.CloseParen && (isInFor || next !== Token.Semicolon))
            after(semicolon, 1, { id: 'afterSemicolon' });
        },
      },
    };
  },
});
