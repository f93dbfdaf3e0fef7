import { type Context, type PhpVisitor, type PropertyValue, quote, quoteWhole, Token } from '../rule-api.js';
import { calledFunction } from './calls.js';
import { banFinder } from './names/name-patterns.js';

interface Options {
  readonly functions: Readonly<Record<string, string>>;
  readonly asError: boolean;
}

/** A ruleset writes `null` for a function that has no replacement. */
export function replacementsFrom(value: PropertyValue): Pick<Options, 'functions'> {
  const items = typeof value === 'string' ? value.split(',') : value;
  const pairs = Array.isArray(items) ? items.map((item: string) => item.split('=>')) : Object.entries(items);
  const entries = pairs.map(([name, other = '']) => [
    name.trim(),
    other.trim().toLowerCase() === 'null' ? '' : other.trim(),
  ]);
  return { functions: Object.fromEntries(entries) };
}

/** Constructs that rulesets list as if they were functions. */
// prettier-ignore
const LIKE_FUNCTIONS = [
  Token.Echo, Token.Empty, Token.Eval, Token.Exit, Token.Include, Token.IncludeOnce, Token.Isset, Token.Print,
  Token.Require, Token.RequireOnce, Token.Unset,
];

/** The two sniffs that take a table of functions differ only in their name and their first table. */
export function checkReplacedFunctions(
  { document, options, report }: Context<'php', Options>,
  sniff: string,
): PhpVisitor {
  const find = banFinder(options.functions);
  const check = (token: number, name: string, isCall: boolean): void => {
    const other = find(name);
    if (other === undefined) return;
    const used = quote(name + (isCall ? '()' : ''));
    report({
      at: token,
      message: other === '' ? `Do not use ${used}.` : `Use ${quoteWhole(other)} in place of ${used}.`,
      phpcs: `${sniff}.${options.asError ? 'Found' : 'Discouraged'}${other === '' ? '' : 'WithAlternative'}`,
    });
  };
  const checkKeyword = (token: number): void => check(token, document.tokens.text(token).toLowerCase(), false);
  return {
    nodes: {
      call(node) {
        if (node.callee.kind === 'name') check(node.first, calledFunction(document, node), true);
      },
    },
    tokens: Object.fromEntries(LIKE_FUNCTIONS.map((kind) => [kind, checkKeyword])),
  };
}
