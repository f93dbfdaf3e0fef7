import type { TagRow } from '../../../../src/analysis/comments/tag-values.js';

export interface Comparison {
  /** The tags that stand in the place of another. */
  readonly misplaced: { readonly row: TagRow; readonly wanted: string }[];
  /** The rest of the template, after the place where the docblock's tags run out. */
  readonly beyondEnd: readonly string[];
}

/** The docblock's tags must start with these, one of each. */
export function compareStart(rows: readonly TagRow[], leading: readonly string[]): Comparison {
  const places = leading.slice(0, rows.length).map((wanted, place) => ({ row: rows[place], wanted }));
  return {
    misplaced: places.filter(({ row, wanted }) => row.name !== wanted),
    beyondEnd: leading.slice(rows.length + 1),
  };
}

/** Those of the listed tags that the docblock has must be in this order. Each may be repeated. */
export function compareOrder(rows: readonly TagRow[], order: readonly string[]): Comparison {
  const listed = rows.filter(({ name }) => order.includes(name));
  const misplaced: Comparison['misplaced'] = [];
  let place = 0;
  for (const wanted of order.filter((name) => listed.some((row) => row.name === name))) {
    if (place >= listed.length) return { misplaced, beyondEnd: order.slice(order.indexOf(wanted) + 1) };
    if (listed[place].name !== wanted) misplaced.push({ row: listed[place], wanted });
    do place++;
    while (listed[place]?.name === wanted);
  }
  return { misplaced, beyondEnd: [] };
}
