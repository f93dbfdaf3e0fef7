import { isCloser, Token } from '../../token-kinds.js';
import { ancestor, isKind } from '../../traversal.js';
import type { Equivalence, TokenRewrite } from '../equivalence.js';

const end: TokenRewrite = (token, node) => (node.kind === 'for' && token < node.body.first ? Token.Semicolon : null);

/** A statement ends in `;` or `?>`, and the head of a `case` also in `:`. Only in a `for` does it tell where one stands. */
export const statementEnds: Equivalence = {
  tokens: { [Token.Semicolon]: end, [Token.CloseTag]: end },
  nodes: { case: (_, parts) => parts.filter((part) => part !== Token.Colon) },
};

/** A lone `;` does nothing. */
export const emptyStatements: Equivalence = { nodes: { emptyStatement: () => [] } };

/** A comma may end a list, or the conditions of a `match` arm. */
export const trailingCommas: Equivalence = {
  tokens: {
    [Token.Comma](token, _, tokens) {
      const following = tokens.kind(tokens.next(token));
      return isCloser(following) || following === Token.DoubleArrow ? null : Token.Comma;
    },
  },
};

/** `new A` is `new A()`, and likewise for `exit` and attributes. */
export const emptyArguments: Equivalence = {
  nodes: {
    arguments: ({ first, last, parent }, parts, { php }) =>
      php.tokens.next(first) === last && parent!.kind !== 'call' ? [] : parts,
  },
};

/** Parentheses around the whole operand of a keyword that takes any expression. */
export const idleParentheses: Equivalence = {
  nodes: {
    parenthesized(node, parts, { php }) {
      const { parent } = node;
      // In PHP 5, `return ($a)` returns no reference.
      if (parent!.kind === 'return' && php.reading.oldest < 700)
        return ancestor(node, 'function', 'method', 'closure')?.byReference ? parts : [node.expression];
      const isIdle = isKind(parent, 'include', 'return', 'echo', 'print', 'throw', 'case', 'expressionStatement');
      return isIdle ? [node.expression] : parts;
    },
  },
};
