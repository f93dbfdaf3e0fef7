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

/** A block with no header is its statements: it opens no scope, and `break` does not count it. */
export const bareBlocks: Equivalence = {
  nodes: { block: ({ parent, children }, parts) => ('statements' in parent! ? children : parts) },
};

/** A namespace holds the same statements, whether braces enclose them or they follow its `;`. */
export const namespaceBraces: Equivalence = {
  nodes: { namespace: (_, parts) => parts.filter((part) => part !== Token.OpenBrace && part !== Token.CloseBrace) },
};

/** `for (;;)`, `while (true)` and `do ... while (true)` all repeat their body until it jumps out. */
export const endlessLoops: Equivalence = {
  nodes: forKinds(['for', 'while', 'do'], (node, parts) => {
    const isEndless =
      node.kind === 'for'
        ? node.init.length + node.test.length + node.step.length === 0
        : node.test.kind === 'literal' && node.test.value === 'true';
    return isEndless ? ['while', ...(node.body.kind === 'block' ? [node.body] : block([node.body])), END] : parts;
  }),
};
