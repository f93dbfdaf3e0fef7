import { defineRule, option, Token } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import {
  type Call,
  type Callee,
  calleeOf,
  callListeners,
  isSplitCall,
  SPLIT_BY,
} from '../../../src/analysis/layout/call-lists.js';

export default defineRule({
  name: 'call-spacing',
  description:
    'Forbids space between a name and the parenthesis of its call, and padding inside the parentheses. A call then looks different from a control structure, and a search for `name(` finds it. `isset`, `empty`, `exit` and similar constructs count as calls.',
  language: 'php',
  options: {
    spacesAfterOpen: option.spaces(0, 'The spaces after the opening parenthesis.'),
    spacesBeforeClose: option.spaces(0, 'The spaces before the closing parenthesis.'),
    spaceBeforeNot: option.boolean(false, 'Allows the space in `show( ! $paid)`, which `unary-spacing` can ask for.'),
    includes: option.boolean(true, 'Counts `include` and `require` with parentheses as calls.'),
    splitBy: SPLIT_BY,
  },
  messages: {
    beforeOpener: gapMessage<{ callee: Callee }>(),
    afterOpener: gapMessage<{ callee: Callee }>(),
    beforeCloser: gapMessage<{ callee: Callee }>(),
    insideEmpty: gapMessage<{ callee: Callee }>(),
  },
  example: { bad: '<?php\nship ( $order );\n', good: '<?php\nship($order);\n' },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    const factsOf = (call: Call): { callee: Callee } => ({ callee: calleeOf(tokens, call) });

    function check(call: Call): void {
      const { owner, name, opener, closer } = call;
      if (owner.kind === 'include' && !options.includes) return;
      if (opener > name + 1 && owner.kind !== 'class') {
        const at = tokens.line(name) < tokens.line(opener) ? name : opener;
        gaps.before(opener, 0, { id: 'beforeOpener', facts: factsOf(call), at });
      }
      if (closer === opener + 1 || isSplitCall(tokens, call, options.splitBy)) return;
      const first = tokens.nextVisible(opener);
      if (first === closer) return gaps.after(opener, 0, { id: 'insideEmpty', facts: factsOf(call) });
      const isExempt = options.spaceBeforeNot && tokens.kind(first) === Token.Not;
      if ((first > opener + 1 || options.spacesAfterOpen > 0) && !isExempt) {
        gaps.after(opener, options.spacesAfterOpen, { id: 'afterOpener', facts: factsOf(call) });
      }
      // Before PHP 7.3, the label that ends a heredoc has to end its line.
      if (tokens.kind(tokens.previousVisible(closer)) === Token.HeredocEnd && tokens.startsLine(closer)) return;
      if (tokens.kind(closer - 1) === Token.Whitespace || options.spacesBeforeClose > 0) {
        gaps.before(closer, options.spacesBeforeClose, { id: 'beforeCloser', facts: factsOf(call) });
      }
    }

    return { nodes: callListeners(tokens, check) };
  },
});
