import { isIntegerKey, stringParts, stringValue } from '../../string-values.js';
import { Token } from '../../token-kinds.js';
import { END, type Equivalence, forKinds } from '../equivalence.js';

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
