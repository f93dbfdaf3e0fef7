import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, type Edit, insert, type NodeOf, remove, Token, type Tokens } from '../../../src/rule-api.js';

const INTEGER = /^(?:[\d_]+|0[box][\da-f_]+)$/i;

/** A whole number or a string on one line, with at most a sign and no comment. */
function hasLiteralIndex(tokens: Tokens, { opener, last }: NodeOf<'offset'>): boolean {
  let token = tokens.nextVisible(opener);
  if (tokens.kind(token) === Token.Minus || tokens.kind(token) === Token.Plus) token = tokens.nextVisible(token);
  if (tokens.nextVisible(token) !== last) return false;
  if (tokens.kind(token) === Token.String) return tokens.line(token) === tokens.endLine(token);
  return tokens.kind(token) === Token.Number && INTEGER.test(tokens.text(token));
}

export default defineRule({
  name: 'index-spacing',
  description:
    'Requires one space inside the brackets of an index, but none around a plain string or whole number. An index that is computed then stands out from a fixed one.',
  language: 'php',
  messages: {
    paddedLiteral: () => 'Remove the spaces around this fixed index.',
    paddedNothing: () => 'Remove the space between these brackets.',
    notPadded: () => 'Put a space on each side of this index, as it is not a plain string or whole number.',
    afterOpener: gapMessage(),
    beforeCloser: gapMessage(),
  },
  example: { bad: "<?php\necho $stock[$shop][ 'ink' ];\n", good: "<?php\necho $stock[ $shop ]['ink'];\n" },
  create(context) {
    const { document, report } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);
    return {
      nodes: {
        offset(node) {
          const { opener, last: closer } = node;
          if (tokens.kind(opener) !== Token.OpenBracket) return;
          const startsPadded = tokens.kind(opener + 1) === Token.Whitespace;
          const endsPadded = tokens.kind(closer - 1) === Token.Whitespace;
          if (tokens.nextVisible(opener) === closer) {
            if (startsPadded) report({ at: opener, id: 'paddedNothing', fix: () => remove(tokens.gapAfter(opener)) });
          } else if (hasLiteralIndex(tokens, node)) {
            if (!startsPadded && !endsPadded) return;
            const fix = (): Edit[] => [remove(tokens.gapAfter(opener)), remove(tokens.gapBefore(closer))];
            report({ at: opener, id: 'paddedLiteral', fix });
          } else {
            if (startsPadded) after(opener, 1, { id: 'afterOpener' });
            if (endsPadded) before(closer, 1, { id: 'beforeCloser', at: closer - 1 });
            if (startsPadded && endsPadded) return;
            const fix = (): Edit[] => [
              ...(startsPadded ? [] : [insert(tokens.end(opener), ' ')]),
              ...(endsPadded ? [] : [insert(tokens.start(closer), ' ')]),
            ];
            report({ at: opener, id: 'notPadded', fix });
          }
        },
      },
    };
  },
});
