import { type HtmlDocument, type HtmlElement, shared } from '../../rule-api.js';

/** The frame of a whole page. A fragment has none, and needs none. */
export interface Page {
  readonly html: HtmlElement;
  readonly head: HtmlElement | undefined;
  readonly metas: readonly HtmlElement[];
  /** Code or another file may add to the head. */
  readonly hasOpenHead: boolean;
}

export const pageOf = shared((document: HtmlDocument): Page | undefined => {
  const named = (name: string): HtmlElement[] => document.elements.filter((element) => element.name === name);
  const [[html], [head], [body]] = [named('html'), named('head'), named('body')];
  if (!html) return undefined;
  const holder = head ?? html;
  const goesOn = document.isTemplate && !holder.endTag && !body;
  return { html, head, metas: named('meta'), hasOpenHead: goesOn || printsInto(holder) };
});

/** Code stands directly in the element, and may print any tag there. */
export function printsInto(element: HtmlElement): boolean {
  return element.children.some((child) => child.kind === 'island' && !child.isControl);
}

/** In lower case and without padding, as keywords in attributes are compared. */
export function keywordOf(document: HtmlDocument, element: HtmlElement, attribute: string): string | undefined {
  return document.attribute(element, attribute)?.value.trim().toLowerCase();
}

/** Code may add the attribute where the file lacks it. */
export function plainlyLacks(document: HtmlDocument, element: HtmlElement, attribute: string): boolean {
  return !element.hasDynamicAttributes && !document.attribute(element, attribute);
}

export const isXhtml = shared((document: HtmlDocument): boolean =>
  document.roots.some(
    (node) => (node.kind === 'doctype' || node.kind === 'declaration') && /^<\?xml|XHTML/.test(document.text(node)),
  ),
);
