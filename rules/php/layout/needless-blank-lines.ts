import { hasBracesInHeader } from '../../../src/analysis/layout/bodies.js';
import { followsStatement, kindOfStart, STATEMENT_STARTS } from '../../../src/analysis/layout/statement-gaps.js';
import {
  defineRule,
  isCloser,
  isComment,
  isKind,
  isOpener,
  option,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

// prettier-ignore
const PLACES = [
  'attribute', 'break', 'case', 'comma', 'continue', 'default', 'return', 'switch', 'throw', 'import', 'trait-use',
  'braces', 'parentheses', 'array', 'class-opening',
] as const;
type Place = (typeof PLACES)[number];

const PLACE_BY_KIND: Partial<Record<Token, Place>> = {
  [Token.Break]: 'break',
  [Token.Case]: 'case',
  [Token.Comma]: 'comma',
  [Token.Continue]: 'continue',
  [Token.Default]: 'default',
  [Token.Return]: 'return',
  [Token.Switch]: 'switch',
  [Token.Throw]: 'throw',
};

const BEFORE_STATEMENT = [Token.Semicolon, Token.OpenBrace, Token.CloseBrace, Token.Colon, Token.OpenTag];

export default defineRule({
  name: 'needless-blank-lines',
  description:
    'Forbids blank lines in the chosen places, such as just inside brackets or between imports. There they separate what belongs together.',
  language: 'php',
  options: {
    places: option.choices(
      PLACES,
      ['braces', 'parentheses', 'array'],
      'A keyword or `attribute` stands for the line that holds it; `comma` for a line that ends in one; `import` and `trait-use` for the gap between two of them; `class-opening` for the top of a class; the rest for both inner edges of those brackets.',
    ),
    importGroups: option.boolean(false, 'Allows blank lines between imports of classes, functions and constants.'),
    exceptBefore: option.choices(STATEMENT_STARTS, [], 'The statements that `blank-line-before-statement` sets apart.'),
  },
  messages: {
    afterLine: ({ token }: { token: string }) => `Remove the blank line below ${quote(token)}.`,
    beforeCloser: ({ token }: { token: string }) => `Remove the blank line above ${quote(token)}.`,
  },
  example: { bad: '<?php\nif ($paid) {\n\n    ship();\n\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const places = new Set<Place | undefined>(options.places);
    const setApart = options.exceptBefore.map(kindOfStart);
    const staysOnLine = (token: TokenIndex): boolean => tokens.line(token) === tokens.line(token + 1);

    function placeOfBrackets(opener: TokenIndex): Place | undefined {
      const owner = document.ownerOf(opener);
      switch (tokens.kind(opener)) {
        case Token.OpenParen:
          return owner.kind === 'parenthesized' && owner.expression.kind === 'new' ? undefined : 'parentheses';
        case Token.OpenBracket:
          return owner.kind === 'array' ? 'array' : undefined;
        case Token.OpenBrace:
          return isKind(owner, 'block', 'class', 'match', 'namespace', 'traitUse') ? 'braces' : undefined;
        default:
          return undefined;
      }
    }

    /** Whether the `;` ends a `use` that another one follows. */
    function placeOfUse(semicolon: TokenIndex): Place | undefined {
      if (tokens.kind(tokens.next(semicolon)) !== Token.Use) return undefined;
      const [own, next] = [document.ownerOf(semicolon), document.ownerOf(tokens.next(semicolon))];
      if (own.kind === 'traitUse') return 'trait-use';
      if (own.kind !== 'import' || next.kind !== 'import') return undefined;
      return options.importGroups && own.importKind !== next.importKind ? undefined : 'import';
    }

    /** The first `function` on the line that ends in the gap, or else the gap. */
    function firstFunctionBefore(gap: TokenIndex): TokenIndex {
      let first = gap;
      for (let token = gap - 1; token > 0 && staysOnLine(token); token--)
        if (tokens.kind(token) === Token.Function) first = token;
      return first;
    }

    function opensClass(opener: TokenIndex): boolean {
      const owner = document.ownerOf(opener);
      return owner.kind === 'class' && !hasBracesInHeader(tokens, owner);
    }

    function forbidsGap(token: TokenIndex, gap: TokenIndex, followsFunction: boolean): boolean {
      const kind = tokens.kind(token);
      if (kind === Token.Semicolon) return places.has(placeOfUse(token));
      if (isOpener(kind)) {
        if (token === gap - 1 && places.has('class-opening') && opensClass(token)) return true;
        return tokens.partner(token) > gap && places.has(placeOfBrackets(token));
      }
      const endsAttribute = kind === Token.CloseBracket && tokens.kind(tokens.partner(token)) === Token.OpenAttribute;
      if (followsFunction || !places.has(endsAttribute ? 'attribute' : PLACE_BY_KIND[kind])) return false;
      if (kind === Token.Comma) return tokens.next(token) > gap;
      if (kind === Token.Throw) return BEFORE_STATEMENT.includes(tokens.kind(tokens.previous(token)));
      return kind !== Token.Case || document.ownerOf(token).kind !== 'enumCase';
    }

    /** What brackets enclose and close on that line has no say. */
    function causeAbove(gap: TokenIndex): TokenIndex {
      const firstFunction = firstFunctionBefore(gap);
      for (let token = gap - 1, depth = 0; token >= 0 && staysOnLine(token); token--) {
        const kind = tokens.kind(token);
        if (kind === Token.CloseBrace) break;
        if (kind === Token.CloseParen) depth++;
        else if (kind === Token.OpenParen && depth > 0) depth--;
        else if (depth === 0 && forbidsGap(token, gap, token > firstFunction)) return token;
      }
      return -1;
    }

    function causeBelow(gap: TokenIndex): TokenIndex {
      for (let token = gap + 1; token < tokens.count - 1 && staysOnLine(token); token++) {
        const opener = tokens.partner(token);
        if (isCloser(tokens.kind(token)) && opener < gap && places.has(placeOfBrackets(opener))) return token;
      }
      return -1;
    }

    function isWanted(gap: TokenIndex): boolean {
      for (let token = gap + 1; ; token = tokens.nextVisible(token)) {
        if (setApart.includes(tokens.kind(token)) && followsStatement(document, token)) return true;
        if (!isComment(tokens.kind(token))) return false;
      }
    }

    function check(gap: TokenIndex): void {
      const first = tokens.line(gap) + 1;
      const next = tokens.line(gap + 1);
      if (next <= first || tokens.kind(gap - 1) === Token.OpenTag) return;
      const above = causeAbove(gap);
      const cause = above >= 0 ? above : causeBelow(gap);
      if (cause < 0 || isWanted(gap)) return;
      const at = { start: source.lineStart(first), end: source.lineStart(next) };
      report({
        at,
        id: above >= 0 ? 'afterLine' : 'beforeCloser',
        facts: { token: tokens.kind(cause) === Token.Semicolon ? 'use' : tokens.text(cause) },
        fix: () => replace({ start: tokens.start(gap), end: at.end }, source.eol),
      });
    }

    return { tokens: { [Token.Whitespace]: check } };
  },
});
