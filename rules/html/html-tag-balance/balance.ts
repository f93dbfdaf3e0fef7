import { type HtmlDocument, type HtmlElement, type HtmlNode, shared } from '../../../src/rule-api.js';
import { printsInto } from '../../../src/analysis/html/page.js';

/** Whether the file alone shows all the tags inside an element, in the order in which they are printed. */
const isSelfContained = shared(
  (element: HtmlElement): boolean =>
    !!element.endTag &&
    !printsInto(element) &&
    !element.children.some((child) => child.kind === 'element' && !child.endTag && printsInto(child)),
);

/** In a template, the other half of a tag may stand in another file, in another branch, or in what code prints. */
export function mayBeMatchedElsewhere(document: HtmlDocument, { parent }: HtmlNode): boolean {
  if (!document.isTemplate) return false;
  while (parent && !parent.endTag) parent = parent.parent;
  return !parent || !isSelfContained(parent) || document.controls.anyStartsIn(parent);
}
