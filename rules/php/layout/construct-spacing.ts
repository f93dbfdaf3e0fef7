import { defineRule, each, isCloser, option, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFFS = ['Generic.WhiteSpace.LanguageConstructSpacing', 'Squiz.WhiteSpace.LanguageConstructSpacing'];

// prettier-ignore
const CONSTRUCTS = [
  Token.Echo, Token.Print, Token.Return, Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce, Token.New,
];
const ONLY_GENERIC = [Token.Yield, Token.YieldFrom, Token.Throw, Token.Namespace, Token.Use];

export default defineRule({
  name: 'construct-spacing',
  description: 'Puts one space after `echo`, `return`, `new`, `require` and their like, unless a parenthesis follows.',
  language: 'php',
  options: { afterReturn: option.boolean(false, 'Wants the space between `return` and a parenthesis too.') },
  example: { bad: "<?php\necho'Sold';\nreturn   $total;\n", good: "<?php\necho 'Sold';\nreturn $total;\n" },
  phpcs: Object.fromEntries(SNIFFS.map((sniff) => [sniff, {}])),
  create(context) {
    const { tokens } = context.document;
    const { after } = gapChecks(context);
    return {
      tokens: each([...CONSTRUCTS, ...ONLY_GENERIC], (keyword) => {
        const next = tokens.kind(tokens.next(keyword));
        const standsAlone =
          next === Token.Semicolon || next === Token.CloseTag || next === Token.Comma || isCloser(next);
        const mayTouch = !context.options.afterReturn || tokens.kind(keyword) !== Token.Return;
        if (standsAlone || (mayTouch && tokens.kind(keyword + 1) === Token.OpenParen)) return;
        const sniffs = CONSTRUCTS.includes(tokens.kind(keyword)) ? SNIFFS : SNIFFS.slice(0, 1);
        after(keyword, 1, {
          phpcs: (found) => sniffs.map((sniff) => `${sniff}.${found ? 'IncorrectSingle' : 'Incorrect'}`),
        });
      }),
    };
  },
});
