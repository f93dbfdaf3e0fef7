import type { AllowedChange } from '../../text/language.js';
import { Content } from '../content.js';
import type { XmlElement, XmlNode } from './nodes.js';
import type { XmlDocument } from './xml-document.js';

/** The elements, attributes and text of a document, less the white space that DocBook drops around its blocks. */
export function contentOf(document: XmlDocument, allowed: ReadonlySet<AllowedChange>): Content {
  const content = new Content(document.source, allowed);

  function writeElement(element: XmlElement): void {
    const isSetOff = element.isBlock && (document.isDocBook || !element.parent);
    const hasEdges = isSetOff && !element.isVerbatim;
    if (isSetOff) content.edge();
    content.exact(`<${element.name} ${element.attributes.map(({ name, value }) => `${name}<${value}<`).join('')}>`);
    if (hasEdges) content.edge();
    element.children.forEach(write);
    if (hasEdges) content.edge();
    content.exact('</>');
    if (isSetOff) content.edge();
  }

  function write(node: XmlNode): void {
    if (node.kind === 'element') writeElement(node);
    else if (node.kind === 'comment' && !node.parent?.isVerbatim) content.comment(document.text(node));
    else if (node.kind === 'text' && !document.isLiteral(node)) content.flowing(document.text(node));
    else content.exact(document.text(node));
  }

  document.roots.forEach(write);
  return content;
}
