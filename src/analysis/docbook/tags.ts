import type { Span, XmlElement } from '../../rule-api.js';

/** The name in the start tag, which is the narrowest place for a finding about an element. */
export function nameOf({ start, name }: XmlElement): Span {
  return { start: start + 1, end: start + 1 + name.length };
}

/** How many elements stand around it; undefined inside an inline one, where the layout is free. */
export function depthOf(element: XmlElement): number | undefined {
  let depth = 0;
  for (let { parent } = element; parent; parent = parent.parent, depth++) if (!parent.isBlock) return undefined;
  return depth;
}
