import { Token } from '../../token-kinds.js';
import { END, type Equivalence, forKinds, type Part } from '../equivalence.js';

// prettier-ignore
const ARRAY_DELIMITERS: ReadonlySet<Part> = new Set([
  Token.Array, Token.List, Token.OpenParen, Token.CloseParen, Token.OpenBracket, Token.CloseBracket,
]);

/** `array(...)` and `list(...)` are `[...]`. */
export const arraySyntax: Equivalence = {
  nodes: forKinds(['array', 'list'], (_, parts) => parts.filter((part) => !ARRAY_DELIMITERS.has(part))),
};

/** `$a{0}` was `$a[0]`, until PHP 8 removed it. */
export const braceOffsets: Equivalence = {
  nodes: { offset: ({ kind, children }) => [kind, ...children, END] },
};

/** `$$a` is `${$a}`, and in a string `${a}` is `{$a}`. */
export const variableBraces: Equivalence = {
  nodes: {
    variable(node, parts) {
      if (node.name !== null) return [Token.Variable, node.name];
      // PHP 5 reads `$$a[0]` as `${$a[0]}`.
      const isIndexed = node.parent!.kind === 'offset' && node.parent!.target === node;
      return isIndexed ? parts : [node.kind, node.expression!];
    },
    propertyFetch({ member, parent, last }, parts) {
      if (member.kind !== 'variable' || member.name === null) return parts;
      // PHP 5 reads `$a->$b[0]` as `$a->{$b[0]}`.
      if (parent!.kind === 'offset' && parent!.target.last === last) return parts;
      return parts.filter((part) => part !== Token.OpenBrace && part !== Token.CloseBrace);
    },
  },
};

/** `(integer)` is `(int)`, in any letter case and with any spaces. */
export const castNames: Equivalence = { nodes: { cast: ({ kind, type, operand }) => [kind, type, operand] } };

/** `or` is `||` and `and` is `&&`. Where their lower precedence matters, the trees differ. */
export const logicalOperators: Equivalence = {
  tokens: { [Token.Or]: () => Token.BooleanOr, [Token.And]: () => Token.BooleanAnd },
};
