import type { Node } from '../../nodes.js';
import { Token } from '../../token-kinds.js';
import { END, type Equivalence, forKinds, type Part, replacing } from '../equivalence.js';

const CLOSERS = [Token.EndIf, Token.EndWhile, Token.EndFor, Token.EndForeach, Token.EndSwitch, Token.EndDeclare];

const block = (statements: readonly Node[]): Part[] => ['block', ...statements, END];

/** `if (...): ... endif;` is `if (...) { ... }`, and likewise for loops, `switch` and `declare`. */
export const colonBlocks: Equivalence = {
  tokens: Object.fromEntries(CLOSERS.map((closer) => [closer, () => null])),
  nodes: { block: ({ children }) => block(children) },
};

/** A body of one statement needs no braces. */
export const optionalBraces: Equivalence = {
  nodes: forKinds(['if', 'else', 'while', 'do', 'for', 'foreach'], ({ body }, parts) =>
    body.kind === 'block' ? parts : replacing(parts, body, block([body])),
  ),
};

/** `elseif` is an `else` that holds only an `if`. */
export const elseIf: Equivalence = {
  tokens: { [Token.ElseIf]: () => Token.If },
  nodes: {
    if: ({ alternate }, parts) =>
      alternate?.kind === 'if' ? replacing(parts, alternate, ['else', Token.Else, ...block([alternate]), END]) : parts,
  },
};
