import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isOneSpace } from '../../../src/analysis/layout/line-breaks.js';
import { opensList } from '../../../src/analysis/layout/parenthesized-lists.js';
import { defineRule, isComment, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'list-commas',
  description:
    'Requires one space or a line break after each comma between arguments, parameters or the variables of `use` and `list`, and no white space before it. Even spacing shows where one item ends and the next starts. It leaves alone the gap between a comma and a comment before it or at the end of its line.',
  language: 'php',
  options: {
    mayAlign: option.boolean(false, 'Allows several spaces after a comma.'),
    afterHeredoc: option.boolean(false, 'Also moves a comma up to the closing label of a heredoc.'),
  },
  messages: {
    spaceBefore: () => 'Put this comma right after the code before it.',
    afterComma: gapMessage<{ endsList: boolean }>(),
    trailingSpace: () => 'Remove the spaces at the end of the line.',
  },
  sameFaultAs: { spaceBefore: ['argument-commas', 'comma-spacing'], afterComma: ['argument-commas', 'comma-spacing'] },
  example: { bad: '<?php\nfunction ship($order ,$address) {}\n', good: '<?php\nfunction ship($order, $address) {}\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);

    function checkBefore(comma: TokenIndex): void {
      const kind = tokens.kind(comma - 2);
      if (kind === Token.Comma || isComment(kind) || (kind === Token.HeredocEnd && !options.afterHeredoc)) return;
      report({ at: comma, id: 'spaceBefore', fix: () => remove(tokens.gapBefore(comma)) });
    }

    function checkAfter(comma: TokenIndex): void {
      const next = tokens.nextVisible(comma);
      if (isComment(tokens.kind(next)) && /^[\r\n]/.test(tokens.spaceAfter(next))) return;
      const space = tokens.spaceAfter(comma);
      const lineEnd = space.search(/[\r\n]/);
      if (lineEnd > 0) {
        const at = { start: tokens.end(comma), end: tokens.end(comma) + lineEnd };
        report({ at, id: 'trailingSpace', fix: () => remove(at) });
      } else if (lineEnd < 0 && !(options.mayAlign && space !== ''))
        gaps.after(comma, 1, { id: 'afterComma', facts: { endsList: tokens.kind(next) === Token.CloseParen } });
    }

    return {
      tokens: {
        [Token.Comma](comma) {
          const hasSpaceBefore = tokens.kind(comma - 1) === Token.Whitespace;
          if (!hasSpaceBefore && isOneSpace(tokens, comma + 1)) return;
          const opener = tokens.enclosing(comma);
          if (tokens.kind(opener) !== Token.OpenParen || !opensList(document, opener)) return;
          if (hasSpaceBefore) checkBefore(comma);
          checkAfter(comma);
        },
      },
    };
  },
});
