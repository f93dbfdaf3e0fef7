import { constructAt, SPECIAL_CONSTRUCTS } from '../../../src/analysis/layout/constructs.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isOneSpace } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  each,
  isComment,
  isKeyword,
  isSetVisibility,
  option,
  type PhpFile,
  replace,
  Token,
  type TokenIndex,
  tokenKinds,
} from '../../../src/rule-api.js';

export interface KeywordFacts {
  readonly construct: string;
  /** The token across the gap. */
  readonly neighbour: string;
  /** All that follows in the statement is in parentheses, as in `echo($total);`. */
  readonly looksLikeCall: boolean;
}

// prettier-ignore
const STARTS = [
  ...tokenKinds(isKeyword), Token.EchoTag, Token.OpenTag, Token.BlockComment, Token.DocComment, Token.CloseBracket,
  Token.Colon,
];

const ENDS: ReadonlySet<Token> = new Set([
  Token.Comma,
  Token.Colon,
  Token.Semicolon,
  Token.CloseParen,
  Token.CloseBracket,
  Token.EndOfFile,
]);

/** After these, `static` is a modifier or declares variables. */
// prettier-ignore
const AFTER_STATIC: ReadonlySet<Token> = new Set([
  Token.Function, Token.Fn, Token.Variable, Token.Identifier, Token.QualifiedName, Token.Array, Token.Question,
]);

// prettier-ignore
const SPACING_RULES = [
  'colon-spacing', 'construct-spacing', 'control-keyword-spacing', 'foreach-spacing', 'function-spacing',
  'modifier-spacing', 'return-type-spacing',
];

/** Whether what follows is laid out on lines of its own: a list of names, or a long value to return. */
function startsSplitList(php: PhpFile, keyword: TokenIndex): boolean {
  const { tokens } = php;
  const owner = php.ownerOf(keyword);
  const spansLines = (last: TokenIndex): boolean => tokens.line(last) > tokens.line(keyword);
  if (owner.kind === 'class') {
    const kind = tokens.kind(keyword);
    const hasList = owner.extends.length > 1 || owner.implements.length > 1;
    return (kind === Token.Extends || kind === Token.Implements) && hasList && spansLines(tokens.partner(owner.last));
  }
  if (tokens.kind(keyword) === Token.Const && 'constants' in owner)
    return owner.constants.length > 1 && spansLines(owner.last);
  const next = tokens.nextVisible(keyword);
  if (owner.kind !== 'return' || !spansLines(next)) return false;
  return tokens.kind(owner.last) === Token.CloseTag || tokens.line(owner.last) > tokens.line(next);
}

export default defineRule({
  name: 'keyword-spacing',
  description:
    'Requires one space after, or before, each keyword of a list. A keyword then never touches its value, and is never on another line. A split list of names or constants, and a long value to return, may start on the next line.',
  language: 'php',
  options: {
    after: option.list(
      ['echo', 'new', 'return', 'throw'],
      `The keywords that one space follows, in lower case. These can be listed too: ${SPECIAL_CONSTRUCTS.map((each) => `\`${each}\``).join(', ')}.`,
    ),
    before: option.list(['as', 'use-closure'], 'The keywords that follow one space.'),
    insideYieldFrom: option.boolean(true, 'Requires one space between `yield` and `from`.'),
  },
  messages: {
    afterKeyword: gapMessage<KeywordFacts>(),
    beforeKeyword: gapMessage<{ construct: string; followsStatement: boolean }>(),
    insideYieldFrom: () => 'Put exactly one space between `yield` and `from`.',
  },
  sameFaultAs: { afterKeyword: SPACING_RULES, beforeKeyword: ['foreach-spacing', 'function-spacing'] },
  example: { bad: '<?php\nthrow  new\n    Refusal();\n', good: '<?php\nthrow new Refusal();\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);

    function isExempt(token: TokenIndex, construct: string, next: TokenIndex): boolean {
      const following = tokens.kind(next);
      if (construct === 'else' && following === Token.Colon) return next === token + 1;
      if (ENDS.has(following)) return true;
      if (construct === 'static')
        return !AFTER_STATIC.has(tokens.kind(tokens.next(token))) || document.ownerOf(token).kind === 'name';
      if (construct === 'class-anonymous' && tokens.kind(tokens.next(token)) === Token.OpenParen) return true;
      if (tokens.line(next) > tokens.endLine(token)) {
        const mayEndLine = ['attribute', 'comment', 'docblock', 'open-tag'].includes(construct);
        if (mayEndLine || isComment(following) || following === Token.OpenAttribute) return true;
      }
      return startsSplitList(document, token);
    }

    function checkAfter(token: TokenIndex): void {
      const last = isSetVisibility(tokens, token) ? token + 3 : token;
      if (isOneSpace(tokens, last + 1)) return;
      const construct = constructAt(document, token);
      const next = tokens.nextVisible(last);
      if (!options.after.includes(construct) || isExempt(token, construct, next)) return;
      const end = tokens.kind(next) === Token.OpenParen ? tokens.kind(tokens.next(tokens.partner(next))) : undefined;
      const looksLikeCall = end === Token.Semicolon || end === Token.CloseTag;
      const facts = { construct, neighbour: tokens.text(next), looksLikeCall };
      gaps.report(token, last, 1, ['after'], { id: 'afterKeyword', facts });
    }

    function checkBefore(token: TokenIndex): void {
      if (!isKeyword(tokens.kind(token)) || isOneSpace(tokens, token - 1)) return;
      const construct = constructAt(document, token);
      if (!options.before.includes(construct)) return;
      if (isComment(tokens.kind(tokens.previousVisible(token))) && tokens.startsLine(token)) return;
      const followsStatement = tokens.kind(tokens.previous(token)) === Token.Semicolon;
      gaps.before(token, 1, { id: 'beforeKeyword', facts: { construct, followsStatement } });
    }

    function checkYieldFrom(token: TokenIndex): void {
      const text = tokens.text(token);
      if (!/^yield(?! from)\s+from$/i.test(text)) return;
      report({ at: token, id: 'insideYieldFrom', fix: () => replace(tokens.span(token), text.replace(/\s+/, ' ')) });
    }

    return {
      tokens: each(STARTS, (token) => {
        checkBefore(token);
        checkAfter(token);
        if (options.insideYieldFrom && tokens.kind(token) === Token.YieldFrom) checkYieldFrom(token);
      }),
    };
  },
});
