import type { AllowedChange } from '../../text/language.js';
import type { Span } from '../../text/source.js';
import { Content } from '../content.js';
import { PREFORMATTED, RAW, WITHOUT_TEXT } from './elements.js';
import type { HtmlDocument } from './html-document.js';
import type { HtmlAttribute, HtmlElement, HtmlNode, HtmlText } from './nodes.js';

const TAG_END = /(?<![ \t\r\n])[ \t\r\n]*\/?>$/;

/** What a browser makes of a document: its elements, their attributes in any order, and its text. */
export function contentOf(document: HtmlDocument, allowed: ReadonlySet<AllowedChange>): Content {
  const content = new Content(document.source, allowed);
  new ContentWriter(document, content).nodes(document.roots);
  return content;
}

/** With half of a `pre` or a script in sight, any of the text may be inside it. */
function isHalfOfVerbatim(document: HtmlDocument, node: HtmlNode): boolean {
  if (node.kind === 'element') return PREFORMATTED.has(node.name) && !node.endTag;
  if (node.kind === 'stray') return PREFORMATTED.has(node.name) || RAW.has(node.name);
  const code = node.kind === 'island' ? document.source.text.slice(node.start, node.end) : '';
  return /<(?:pre|textarea)\b/i.test(code) !== /<\/(?:pre|textarea)\b/i.test(code);
}

class ContentWriter {
  private readonly mayReflow: boolean;

  constructor(
    private readonly document: HtmlDocument,
    private readonly content: Content,
  ) {
    this.mayReflow = !document.nodes.some((node) => isHalfOfVerbatim(document, node));
  }

  nodes(nodes: readonly HtmlNode[]): void {
    for (const node of nodes) {
      if (node.kind === 'element') this.element(node);
      else if (node.kind === 'text') this.text(node);
      else if (node.kind === 'comment') this.comment(node);
      else if (node.kind === 'stray') this.content.exact(`</${node.name}>`);
      else this.content.exact(this.written(node));
    }
  }

  private written({ start, end }: Span): string {
    return this.document.source.text.slice(start, end);
  }

  private comment(comment: HtmlNode): void {
    const isData = comment.parent?.content === 'preformatted' || this.document.islands.anyStartsIn(comment);
    if (isData) this.content.exact(this.written(comment));
    else this.content.comment(this.written(comment));
  }

  private element(element: HtmlElement): void {
    const { content } = this;
    const hasEdges =
      (element.isBlock || WITHOUT_TEXT.has(element.name)) && !element.isVoid && element.content === 'flowing';
    const isSetOff = WITHOUT_TEXT.has(element.parent?.name ?? '') || element.name === 'html';
    if (isSetOff) content.edge();
    content.exact(`<${element.name} ${this.attributes(element)}${element.closesItself && !element.isVoid ? '/' : ''}>`);
    if (hasEdges) content.edge();
    this.nodes(element.children);
    if (element.endTag) {
      if (hasEdges) content.edge();
      content.exact(`</${element.name}>`);
    }
    if (isSetOff) content.edge();
  }

  /** In any order, but not across code that stands among them, where the spaces that part them count too. */
  private attributes({ attributes, startTag }: HtmlElement): string {
    const { document } = this;
    const parts: string[] = [];
    let run: HtmlAttribute[] = [];
    let done = startTag.name.start;
    const endRun = (): void => {
      run.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
      for (const attribute of run) parts.push(this.attribute(attribute));
      run = [];
    };
    const readGapUpTo = (end: number): void => {
      const gap = { start: done, end };
      if (!document.islands.anyStartsIn(gap)) return;
      endRun();
      parts.push(
        document
          .text(gap)
          .toLowerCase()
          .replace(/[ \t\r\n]+/g, ' '),
      );
      for (const island of document.islands.startingIn(gap)) parts.push(this.written(island));
    };
    for (const attribute of attributes) {
      readGapUpTo(attribute.start);
      run.push(attribute);
      done = attribute.end;
    }
    readGapUpTo(done + document.text({ start: done, end: startTag.end }).search(TAG_END));
    endRun();
    return JSON.stringify(parts);
  }

  /** What code prints may hold any quote, so the ones around it must stay. */
  private attribute(attribute: HtmlAttribute): string {
    const name = attribute.hasDynamicName ? this.written(attribute.nameSpan) : attribute.name;
    if (attribute.isDynamic) return `${name}=${attribute.quote}${this.written(attribute.valueSpan!)}`;
    return `${name}="${this.document.decode(attribute.value.replace(/\r\n?/g, '\n'))}`;
  }

  private text(node: HtmlText): void {
    let text = this.written(node);
    // PHP does not print the line break after its closing tag.
    if (this.document.source.text.endsWith('?>', node.start)) text = text.replace(/^(?:\r\n?|\n)/, '');
    if (this.mayReflow && (node.parent?.content ?? 'flowing') === 'flowing')
      this.content.flowing(this.document.decode(text));
    else if (text !== '') this.content.exact(text);
  }
}
