import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { ANONYMOUS_CLASS } from '../../../src/analysis/layout/brace-codes.js';
import { gapChecks, type GapTerms } from '../../../src/analysis/layout/gaps.js';
import {
  type Call,
  CALL_SNIFF,
  callCodes,
  callListeners,
  isSplitCall,
} from '../../../src/analysis/layout/call-lists.js';

const AFTER_OPEN = 'SpaceAfterOpenBracket';
const BEFORE_CLOSE = 'SpaceBeforeCloseBracket';

export default defineRule({
  name: 'call-spacing',
  description:
    'Allows no space between a name and the parenthesis of its call, and no padding inside the parentheses. ' +
    '`isset`, `empty`, `exit` and their like count as calls.',
  language: 'php',
  options: {
    spacesAfterOpen: option.integer(0, 'After the opening parenthesis.'),
    spacesBeforeClose: option.integer(0, 'Before the closing parenthesis.'),
    spaceBeforeNot: option.boolean(
      false,
      'Leaves alone the space in `show( ! $paid)`, which `unary-spacing` can ask for.',
    ),
    includes: option.boolean(true, 'Counts `include` and `require` with parentheses as calls.'),
  },
  example: { bad: '<?php\nship ( $order );\n', good: '<?php\nship($order);\n' },
  phpcs: {
    [CALL_SNIFF]: {
      properties: { requiredSpacesAfterOpen: 'spacesAfterOpen', requiredSpacesBeforeClose: 'spacesBeforeClose' },
    },
    [ANONYMOUS_CLASS]: {},
  },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    const terms = (call: Call, at: TokenIndex, ...codes: string[]): GapTerms => ({
      at,
      phpcs: () => codes.flatMap((code) => callCodes(tokens, call, code)),
    });

    function check(call: Call): void {
      const { owner, name, opener, closer } = call;
      if (owner.kind === 'include' && !options.includes) return;
      if (opener > name + 1 && owner.kind !== 'class') {
        gaps.before(
          opener,
          0,
          terms(call, tokens.line(name) < tokens.line(opener) ? name : opener, 'SpaceBeforeOpenBracket'),
        );
      }
      if (closer === opener + 1 || isSplitCall(tokens, call)) return;
      const first = tokens.nextVisible(opener);
      if (first === closer) return gaps.after(opener, 0, terms(call, opener, AFTER_OPEN, BEFORE_CLOSE));
      const isExempt = options.spaceBeforeNot && tokens.kind(first) === Token.Not;
      if ((first > opener + 1 || options.spacesAfterOpen > 0) && !isExempt) {
        gaps.after(opener, options.spacesAfterOpen, terms(call, opener, AFTER_OPEN));
      }
      // Before PHP 7.3, the label that ends a heredoc has to end its line.
      if (tokens.kind(tokens.previousVisible(closer)) === Token.HeredocEnd && tokens.startsLine(closer)) return;
      if (tokens.kind(closer - 1) === Token.Whitespace || options.spacesBeforeClose > 0) {
        gaps.before(closer, options.spacesBeforeClose, terms(call, closer, BEFORE_CLOSE));
      }
    }

    return { nodes: callListeners(tokens, check) };
  },
});
