import { defineRule, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { CALL_SNIFF, callCodes, callListeners } from '../../../src/analysis/layout/call-lists.js';

const CODE = 'SpaceAfterCloseBracket';

export default defineRule({
  name: 'call-semicolon',
  description: 'Allows no space between a call and the semicolon after it. `semicolon-spacing` checks every statement.',
  language: 'php',
  example: { bad: '<?php\nship($order) ;\n', good: '<?php\nship($order);\n' },
  phpcs: { [CALL_SNIFF]: { codes: [CODE] } },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    return {
      nodes: callListeners(tokens, (call) => {
        const next = tokens.nextVisible(call.closer);
        if (tokens.kind(next) === Token.Semicolon && call.owner.kind !== 'class')
          gaps.before(next, 0, { at: call.closer, phpcs: () => callCodes(tokens, call, CODE) });
      }),
    };
  },
});
