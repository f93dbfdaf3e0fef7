import {
  defineRule,
  each,
  isKeyword,
  type NodeKind,
  option,
  quote,
  replace,
  Token,
  type TokenIndex,
  tokenKinds,
} from '../../../src/rule-api.js';
import { hasCapital } from '../../../src/analysis/names/letters.js';

const KEYWORDS = tokenKinds(isKeyword);
const CODE = 'Generic.PHP.LowerCaseKeyword.Found';

// prettier-ignore
const OF_CONTROL = [
  Token.If, Token.Else, Token.ElseIf, Token.For, Token.Foreach, Token.Do, Token.While, Token.Switch, Token.Try,
  Token.Catch, Token.Match,
];
// prettier-ignore
const OF_FUNCTIONS = [
  Token.Function, Token.Fn, Token.Public, Token.Protected, Token.Private, Token.Static, Token.Abstract, Token.Final,
];

function codesFor(kind: Token, owner: NodeKind): string[] {
  if (owner === 'case') return [CODE, `PSR2.ControlStructures.SwitchDeclaration.${Token[kind].toLowerCase()}NotLower`];
  if (kind === Token.HaltCompiler) return [];
  if (OF_CONTROL.includes(kind)) return [CODE, 'Squiz.ControlStructures.LowercaseDeclaration.FoundUppercase'];
  return OF_FUNCTIONS.includes(kind) ? [CODE, 'Squiz.Functions.LowercaseFunctionKeywords.FoundUppercase'] : [CODE];
}

export default defineRule({
  name: 'keyword-case',
  description: 'Keeps keywords in lower case, `self`, `parent` and `::class` among them. Types have `type-case`.',
  language: 'php',
  options: { except: option.list([], 'Keywords to leave alone, such as `or` where a guide writes `OR`.') },
  example: { bad: "<?php\nECHO 'Thank you';\n", good: "<?php\necho 'Thank you';\n" },
  phpcs: {
    'Generic.PHP.LowerCaseKeyword': {},
    'PSR2.ControlStructures.SwitchDeclaration': {},
    'Squiz.ControlStructures.LowercaseDeclaration': {},
    'Squiz.Functions.LowercaseFunctionKeywords': {},
  },
  create({ document, options, report }) {
    const { tokens } = document;

    function flag(token: TokenIndex, phpcs: string[]): void {
      const lower = tokens.text(token).toLowerCase();
      if (options.except.some((keyword) => keyword.toLowerCase() === lower)) return;
      report({
        at: token,
        message: `Write ${quote(lower)} in lower case.`,
        phpcs,
        fix: () => replace(tokens.span(token), lower),
      });
    }

    const isMiscased = (name: string, keyword: string): boolean =>
      name.length === keyword.length && name !== keyword && name.toLowerCase() === keyword;

    return {
      tokens: each(KEYWORDS, (token) => {
        if (!hasCapital(tokens, token)) return;
        const owner = document.ownerOf(token).kind;
        if (owner !== 'namedType') flag(token, codesFor(tokens.kind(token), owner));
      }),
      nodes: {
        name({ name, first, parent }) {
          const isRelative = isMiscased(name, 'self') || isMiscased(name, 'parent');
          if (isRelative && ['staticFetch', 'new', 'binary'].includes(parent!.kind)) flag(first, [CODE]);
        },
        staticFetch({ member }) {
          if (member.kind === 'identifier' && isMiscased(member.name, 'class')) flag(member.first, []);
        },
      },
    };
  },
});
