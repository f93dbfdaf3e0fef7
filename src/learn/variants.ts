import type { Option, Schema } from '../lint/options.js';

function wordsOf(schema: Schema): readonly unknown[] {
  return schema.enum ?? schema.anyOf?.flatMap(wordsOf) ?? [];
}

/** The values of an option that each ask for a style of their own, such as tabs and spaces. */
export function stylesOf(option: Option<unknown>): readonly unknown[] {
  return option.hints?.styles ?? wordsOf(option).filter((word) => word !== option.hints?.noOpinion);
}

/** The values of an option that may ask for less than the present one, the strictest first. */
export function looserValuesOf(option: Option<unknown>, present: unknown): readonly unknown[] {
  const { limits, noOpinion } = option.hints ?? {};
  if (option.type === 'boolean') return [!present];
  if (limits) return limits.filter((limit) => Number(limit) > Number(present));
  if (Array.isArray(present) && option.items?.enum) return present.map((_, index) => present.toSpliced(index, 1));
  return wordsOf(option).filter((word) => word === noOpinion && word !== present);
}
