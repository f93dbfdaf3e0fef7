import type { Document, Region } from '../../text/language.js';
import type { Source, Span } from '../../text/source.js';
import { regionFinder } from '../regions.js';
import { isDocBook } from './docbook.js';
import { buildDtdNodes } from './dtd.js';
import type { XmlElement, XmlNode } from './nodes.js';
import { buildNodes } from './tree-builder.js';

export class XmlDocument implements Document {
  /** All of them, in the order of the file. */
  readonly nodes: readonly XmlNode[];
  readonly roots: readonly XmlNode[];
  readonly isDocBook: boolean;
  private findRegion: ((offset: number) => Region) | undefined;

  /** @throws SyntaxFault, LimitFault */
  constructor(readonly source: Source) {
    this.nodes = buildDtdNodes(source) ?? buildNodes(source);
    this.roots = this.nodes.filter(({ parent }) => !parent);
    this.isDocBook = isDocBook(this.nodes, source.text);
  }

  /** As it is written. */
  text({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  attribute(element: XmlElement, name: string): string | undefined {
    return element.attributes.find((attribute) => attribute.name === name)?.value;
  }

  /** Its white space is data. Outside DocBook, nothing says that any text may be reflowed. */
  isLiteral(node: XmlNode): boolean {
    if (node.kind !== 'text') return node.kind !== 'element' && node.kind !== 'comment';
    if (node.parent?.isVerbatim) return true;
    return !this.isDocBook && (!node.isBlank || node.parent?.children.length === 1);
  }

  comments(): readonly Span[] {
    return this.nodes.filter(({ kind }) => kind === 'comment');
  }

  regionAt(offset: number): Region {
    this.findRegion ??= regionFinder(
      this.nodes.flatMap((node): readonly Span[] =>
        node.kind === 'element' ? node.attributes : this.isLiteral(node) ? [node] : [],
      ),
      this.comments(),
    );
    return this.findRegion(offset);
  }
}
