import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import {
  defineRule,
  isComment,
  isSetVisibility,
  type Node,
  type NodeKind,
  option,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

interface PaddingFacts {
  /** What the parentheses belong to. */
  readonly owner: NodeKind;
}

// prettier-ignore
const CALLED_KEYWORDS: ReadonlySet<Token> = new Set([
  Token.Array, Token.Empty, Token.Eval, Token.Exit, Token.Isset, Token.List, Token.Unset,
]);

/** Their parentheses only group, so they look like those of a call only where the statement ends with them. */
// prettier-ignore
const STATEMENT_KEYWORDS: ReadonlySet<Token> = new Set([
  Token.Echo, Token.Print, Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce,
]);

const PADDING_RULES = [
  'bracket-padding',
  'call-spacing',
  'control-parentheses',
  'declare-spacing',
  'parameter-spacing',
];

/** Not `[$cart, 'clear'] ()` or `(new Task) ()`, where the space separates two pairs of brackets that look alike. */
const givesCallable = (node: Node): boolean =>
  node.kind !== 'array' && !(node.kind === 'parenthesized' && node.expression.kind === 'new');

export default defineRule({
  name: 'parenthesis-spacing',
  description:
    'Requires the same padding inside all parentheses, and no space between a name and those of its call. One rule for calls, conditions, parameters and groups is easy to remember. Line breaks inside are left alone, and so is a space after a last comma.',
  language: 'php',
  options: { spaces: option.spaces(0, 'The spaces just inside parentheses that are not empty.') },
  messages: {
    afterOpener: gapMessage<PaddingFacts>(),
    beforeCloser: gapMessage<PaddingFacts>(),
    beforeOpener: gapMessage(),
  },
  sameFaultAs: { afterOpener: PADDING_RULES, beforeCloser: PADDING_RULES },
  example: { bad: '<?php\nif ( paid ($order) ) {\n}\n', good: '<?php\nif (paid($order)) {\n}\n' },
  create(context) {
    const { document, options } = context;
    const { tokens } = document;
    const { before, after } = gapChecks(context);

    function isCalled(callee: TokenIndex, opener: TokenIndex): boolean {
      const kind = tokens.kind(callee);
      if (STATEMENT_KEYWORDS.has(kind)) {
        const next = tokens.kind(tokens.next(tokens.partner(opener)));
        return next === Token.Semicolon || next === Token.CloseTag;
      }
      if (CALLED_KEYWORDS.has(kind)) return true;
      const isName = kind === Token.Identifier || kind === Token.QualifiedName || kind === Token.Variable;
      if (!isName && kind !== Token.CloseParen && kind !== Token.CloseBracket) return false;
      const list = document.ownerOf(opener);
      return list.kind === 'arguments' && (isName || givesCallable(document.ownerOf(callee)));
    }

    function checkPadding(opener: TokenIndex, closer: TokenIndex): void {
      const first = tokens.nextVisible(opener);
      const { spaces } = options;
      if (spaces > 0 && tokens.next(opener) === closer) return;
      const facts = (): PaddingFacts => ({ owner: document.ownerOf(opener).kind });
      if (!isComment(tokens.kind(first))) after(opener, spaces, { id: 'afterOpener', facts, mayBreak: true });
      if (first !== closer && tokens.kind(tokens.previous(closer)) !== Token.Comma)
        before(closer, spaces, { id: 'beforeCloser', facts, mayBreak: true });
    }

    return {
      inStrings: true,
      tokens: {
        [Token.OpenParen](opener) {
          const closer = tokens.partner(opener);
          const isPadded = tokens.kind(opener + 1) === Token.Whitespace || tokens.kind(closer - 1) === Token.Whitespace;
          if (isPadded || (options.spaces > 0 && !isSetVisibility(tokens, opener - 1))) checkPadding(opener, closer);
          if (tokens.kind(opener - 1) === Token.Whitespace && isCalled(opener - 2, opener))
            before(opener, 0, { id: 'beforeOpener' });
        },
      },
    };
  },
});
