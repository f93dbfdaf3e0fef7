import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, isCloser, message, option, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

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
  options: {
    afterReturn: option.boolean(false, 'Also requires the space between `return` and a parenthesis.'),
    yieldFrom: option.boolean(false, 'Also requires one space between `yield` and `from`.'),
  },
  messages: {
    afterKeyword: gapMessage(),
    insideYieldFrom: message<{ hasComment: boolean }>('Put one space, and nothing else, between `yield` and `from`.'),
  },
  example: { bad: "<?php\necho'Sold';\nreturn   $total;\n", good: "<?php\necho 'Sold';\nreturn $total;\n" },
  create(context) {
    const { tokens } = context.document;
    const { after } = gapChecks(context);

    function checkYieldFrom(keywords: TokenIndex): void {
      const gap = { start: tokens.start(keywords) + 'yield'.length, end: tokens.end(keywords) - 'from'.length };
      const between = context.source.text.slice(gap.start, gap.end);
      if (between === ' ') return;
      const hasComment = between.trim() !== '';
      context.report({
        at: keywords,
        id: 'insideYieldFrom',
        facts: { hasComment },
        fix: () => (hasComment ? undefined : replace(gap, ' ')),
      });
    }

    return {
      tokens: each(CONSTRUCTS, (keyword) => {
        if (context.options.yieldFrom && tokens.kind(keyword) === Token.YieldFrom) checkYieldFrom(keyword);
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
