// The check behind the rules that take a table of functions and their replacements.
import { type Context, type NodeOf, type PhpVisitor, quote, quoteWhole, Token, type TokenIndex } from '../rule-api.js';
import { banFinder, banMessage } from './bans.js';
import { calledFunction, isShadowed, makesClosure } from './calls.js';

interface Options {
  readonly functions: Readonly<Record<string, string>>;
}

export const REPLACED_FUNCTION_MESSAGES = {
  banned: ({ code }: { code: string }) => banMessage({ code, reason: '' }),
  replaced: ({
    code,
    replacement,
  }: {
    code: string;
    replacement: string;
    callsBuiltIn: boolean;
    argumentCount: number;
  }) => `Use ${quoteWhole(replacement)} in place of ${quote(code)}.`,
};

/** Constructs that rulesets list as if they were functions. */
// prettier-ignore
const LIKE_FUNCTIONS = [
  Token.Echo, Token.Empty, Token.Eval, Token.Exit, Token.Include, Token.IncludeOnce, Token.Isset, Token.Print,
  Token.Require, Token.RequireOnce, Token.Unset,
];

export function checkReplacedFunctions({
  document,
  options,
  report,
}: Context<'php', Options, typeof REPLACED_FUNCTION_MESSAGES>): PhpVisitor {
  const find = banFinder(options.functions);
  const check = (at: TokenIndex, name: string, call?: NodeOf<'call'>): void => {
    const replacement = find(name);
    if (replacement === undefined) return;
    const code = call ? `${name}()` : name;
    if (replacement === '') report({ at, id: 'banned', facts: { code } });
    else
      report({
        at,
        id: 'replaced',
        facts: {
          code,
          replacement,
          argumentCount: call?.arguments.items.length ?? 0,
          callsBuiltIn: !!call && !isShadowed(document, call) && !makesClosure(document, call),
        },
      });
  };
  const checkKeyword = (token: TokenIndex): void => check(token, document.tokens.text(token).toLowerCase());
  return {
    nodes: {
      call(node) {
        if (node.callee.kind === 'name') check(node.first, calledFunction(document, node), node);
      },
    },
    tokens: Object.fromEntries(LIKE_FUNCTIONS.map((kind) => [kind, checkKeyword])),
  };
}
