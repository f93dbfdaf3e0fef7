import type { Language } from '../../text/language.js';
import { contentOf } from './meaning.js';
import type { XmlVisitor } from './nodes.js';
import { XmlDocument } from './xml-document.js';

export const xml: Language<XmlDocument, XmlVisitor> = {
  parse: (source) => new XmlDocument(source),
  walk(document, visitors) {
    if (document.isDocBook) walkDocBook(document, visitors);
    for (const visitor of visitors) visitor.file?.();
  },
  sameMeaning: (before, after, allowed) => contentOf(before, allowed).equals(contentOf(after, allowed)),
};

function walkDocBook({ nodes }: XmlDocument, visitors: readonly XmlVisitor[]): void {
  const root = nodes.find((node) => node.kind === 'element')!;
  for (const visitor of visitors) visitor.root?.(root);
  const elements = visitors.flatMap(({ element }) => element ?? []);
  const texts = visitors.flatMap(({ text }) => text ?? []);
  for (const node of nodes) {
    if (node.kind === 'element') for (const listener of elements) listener(node);
    else if (node.kind === 'text') for (const listener of texts) listener(node);
  }
}
