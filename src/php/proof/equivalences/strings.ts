import type { Expression } from '../../nodes.js';
import { isIntegerKey, stringParts, stringValue } from '../../string-values.js';
import { Token } from '../../token-kinds.js';
import { END, type Equivalence, forKinds, type Part } from '../equivalence.js';

/** A string is its value and the expressions in it, whatever its quotes, escapes, label and indent. */
export const stringValues: Equivalence = {
  nodes: {
    string: (node, _, { php }) => [Token.String, stringValue(php.tokens, node)!, END],
    interpolated(node, _, { php }) {
      const parts = stringParts(php.tokens, node);
      return [node.form === 'shell' ? Token.Backtick : Token.String, ...(parts.length > 0 ? parts : ['']), END];
    },
  },
};

/** `"$a[key]"` is `"{$a['key']}"`, also where the key only looks like an integer. */
export const interpolatedKeys: Equivalence = {
  nodes: forKinds(['identifier', 'number', 'unary'], (node, parts, { php }) => {
    const holder = node.parent!.kind === 'offset' ? node.parent!.parent : null;
    if (holder?.kind !== 'interpolation' || holder.syntax !== 'simple') return parts;
    const key = php.text(node);
    return isIntegerKey(key) ? parts : [Token.String, key, END];
  }),
};

/** `'a' . 'b'` is `'ab'`, also at the end of a longer chain. */
export const joinedStrings: Equivalence = {
  nodes: {
    binary(node, parts, { php: { tokens } }) {
      if (node.operator !== '.') return parts;
      const operands: Expression[] = [];
      let rest: Expression = node;
      for (; rest.kind === 'binary' && rest.operator === '.'; rest = rest.left) operands.push(rest.right);
      operands.push(rest);

      // A list holds the texts and expressions of one string.
      const joined: (Expression | (Expression | string)[])[] = [];
      for (const operand of operands.reverse()) {
        const [text, last] = [stringValue(tokens, operand), joined.at(-1)];
        if (text === undefined) {
          const isString = operand.kind === 'interpolated' && operand.form !== 'shell';
          joined.push(isString ? stringParts(tokens, operand) : operand);
        } else if (!Array.isArray(last)) joined.push([text]);
        else if (typeof last.at(-1) === 'string') last.push(`${last.pop() as string}${text}`);
        else if (text !== '') last.push(text);
      }
      const spelled = joined.flatMap((each): Part[] => (Array.isArray(each) ? [Token.String, ...each, END] : [each]));
      return joined.length === 1 ? spelled : ['concatenation', ...spelled, END];
    },
  },
};
