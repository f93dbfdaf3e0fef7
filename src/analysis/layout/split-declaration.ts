import { type Edit, insert, type Node, replace, type Tokens } from '../../rule-api.js';
import { breakBefore } from './line-gaps.js';

/** Makes a statement of each item of a comma-separated declaration, repeating all that stands before the first. */
export function splitList(tokens: Tokens, statement: Node, items: readonly Node[]): Edit[] {
  const lead = `${tokens.text(statement.first, tokens.previous(items[0].first))} `;
  return items.slice(1).flatMap(({ first }) => {
    const comma = tokens.previous(first);
    return [
      replace({ start: tokens.gapBefore(comma).start, end: tokens.end(comma) }, ';'),
      breakBefore(tokens, first, statement.first),
      insert(tokens.start(first), lead),
    ];
  });
}
