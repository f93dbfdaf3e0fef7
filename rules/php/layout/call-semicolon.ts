import { defineRule, Token } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { type Callee, calleeOf, callListeners } from '../../../src/analysis/layout/call-lists.js';

export default defineRule({
  name: 'call-semicolon',
  description:
    'Forbids space between a call and the semicolon after it. A semicolon that is set apart is easy to miss, or to take for an empty statement. Other statements are left to `semicolon-spacing`.',
  language: 'php',
  messages: { beforeSemicolon: gapMessage<{ callee: Callee }>() },
  example: { bad: '<?php\nship($order) ;\n', good: '<?php\nship($order);\n' },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    return {
      nodes: callListeners(tokens, (call) => {
        const next = tokens.nextVisible(call.closer);
        if (next > call.closer + 1 && tokens.kind(next) === Token.Semicolon && call.owner.kind !== 'class')
          gaps.before(next, 0, { at: call.closer, id: 'beforeSemicolon', facts: { callee: calleeOf(tokens, call) } });
      }),
    };
  },
});
