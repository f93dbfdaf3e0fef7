import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, isCloser, option, Token } from '../../../src/rule-api.js';

// prettier-ignore
const CONSTRUCTS = [
  Token.Echo, Token.Print, Token.Return, Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce, Token.New,
  Token.Yield, Token.YieldFrom, Token.Throw, Token.Namespace, Token.Use,
];

export default defineRule({
  name: 'construct-spacing',
  description:
    'Requires one space after `echo`, `return`, `new`, `require` and similar keywords. The space separates the keyword from its value. A parenthesis may follow without one.',
  language: 'php',
  options: { afterReturn: option.boolean(false, 'Also requires the space between `return` and a parenthesis.') },
  messages: {
    afterKeyword: gapMessage(),
  },
  example: { bad: "<?php\necho'Sold';\nreturn   $total;\n", good: "<?php\necho 'Sold';\nreturn $total;\n" },
  create(context) {
    const { tokens } = context.document;
    const { after } = gapChecks(context);
    return {
      tokens: each(CONSTRUCTS, (keyword) => {
        const next = tokens.kind(tokens.next(keyword));
        const hasNoValue =
          next === Token.Semicolon || next === Token.CloseTag || next === Token.Comma || isCloser(next);
        const mayTouch = !context.options.afterReturn || tokens.kind(keyword) !== Token.Return;
        if (hasNoValue || (mayTouch && tokens.kind(keyword + 1) === Token.OpenParen)) return;
        after(keyword, 1, { id: 'afterKeyword' });
      }),
    };
  },
});
