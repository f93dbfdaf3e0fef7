import { type Language, SyntaxFault } from '../../text/language.js';
import type { Source, Span } from '../../text/source.js';
import { HtmlDocument } from './html-document.js';
import { contentOf } from './meaning.js';
import type { HtmlElement, HtmlVisitor } from './nodes.js';

/** Feeds and sitemaps share a few names with HTML, so most must be HTML's. */
const LEAST_SHARE_OF_HTML = 2 / 3;

export const html: Language<HtmlDocument, HtmlVisitor> = {
  parse(source, { host }) {
    if (!host) return new HtmlDocument(source);
    const document = readOutput(source, host.output?.() ?? []);
    // For the output of another language this is no finding: the HTML rules just do not run.
    if (!document) throw new SyntaxFault('The file prints no HTML.', { start: 0, end: 0 });
    return document;
  },
  walk: walkHtml,
  sameMeaning: (before, after, allowed) => contentOf(before, allowed).equals(contentOf(after, allowed)),
};

function readOutput(source: Source, output: readonly Span[]): HtmlDocument | undefined {
  if (!output.some(({ start, end }) => source.text.slice(start, end).includes('<'))) return undefined;
  const document = new HtmlDocument(source, output);
  const { elements, nodes } = document;
  if (elements.length === 0) return nodes.some(({ kind }) => kind === 'stray') ? document : undefined;
  if (elements.some(({ name }) => name === 'html' || name === 'body' || name === 'div')) {
    return isHtml(elements[0]) ? document : undefined;
  }
  const isMostlyHtml = elements.filter(isHtml).length >= elements.length * LEAST_SHARE_OF_HTML;
  return isHtml(elements[0]) && isMostlyHtml && !source.text.includes('<?xml') ? document : undefined;
}

/** Custom elements have a hyphen, and a name that code prints has a placeholder. */
const isHtml = ({ isKnown, isForeign, name }: HtmlElement): boolean => isKnown || isForeign || /[-\uFFFC]/.test(name);

function walkHtml(document: HtmlDocument, visitors: readonly HtmlVisitor[]): void {
  const listeners = <Event extends keyof HtmlVisitor>(event: Event): NonNullable<HtmlVisitor[Event]>[] =>
    visitors.flatMap((visitor) => visitor[event] ?? []);
  const [elements, attributes] = [listeners('element'), listeners('attribute')];
  const [strays, texts, comments] = [listeners('stray'), listeners('text'), listeners('comment')];
  for (const node of document.nodes) {
    if (node.kind === 'element') {
      for (const listener of elements) listener(node);
      for (const attribute of node.attributes) for (const listener of attributes) listener(attribute, node);
    } else if (node.kind === 'text') for (const listener of texts) listener(node);
    else if (node.kind === 'comment') for (const listener of comments) listener(node);
    else if (node.kind === 'stray') for (const listener of strays) listener(node);
  }
  for (const listener of listeners('file')) listener();
}
