import { decodeHTMLStrict } from 'entities/decode';
import type { Document, Region } from '../../text/language.js';
import type { Source, Span } from '../../text/source.js';
import { regionFinder, SpanIndex } from '../regions.js';
import { maskIslands } from './islands.js';
import type { HtmlAttribute, HtmlElement, HtmlNode, Island } from './nodes.js';
import { buildNodes } from './tree-builder.js';

const isProgram = (element: HtmlElement | undefined): boolean =>
  element?.name === 'script' || element?.name === 'style';

/** Any text is HTML, so reading it cannot fail. */
export class HtmlDocument implements Document {
  /** All of them, in the order of the file. */
  readonly nodes: readonly HtmlNode[];
  readonly roots: readonly HtmlNode[];
  readonly elements: readonly HtmlElement[];
  readonly islands: SpanIndex<Island>;
  /** The islands that branch or loop. */
  readonly controls: SpanIndex<Island>;
  /** Code writes a part of the page, and other files may write the rest. */
  readonly isTemplate: boolean;
  private readonly masked: string;
  private findRegion: ((offset: number) => Region) | undefined;

  /** @param output The markup, in a file of another language. */
  constructor(
    readonly source: Source,
    output?: readonly Span[],
  ) {
    const { text, islands } = maskIslands(source.text, output);
    this.masked = text;
    this.islands = new SpanIndex(islands);
    this.controls = new SpanIndex(islands.filter(({ isControl }) => isControl));
    this.nodes = buildNodes(text, source.bomLength, this.islands);
    this.roots = this.nodes.filter(({ parent }) => !parent);
    this.elements = this.nodes.filter((node) => node.kind === 'element');
    // Braces in a script or a listing only look like template tags.
    const lookalikes = this.nodes.filter(
      ({ kind, parent }) => kind === 'island' && (isProgram(parent) || parent?.content === 'preformatted'),
    );
    this.isTemplate = !!output || islands.length > lookalikes.length;
  }

  /** With U+FFFC for each character of an island. */
  text({ start, end }: Span): string {
    return this.masked.slice(start, end);
  }

  attribute(element: HtmlElement, name: string): HtmlAttribute | undefined {
    return element.attributes.find((attribute) => attribute.name === name);
  }

  /** The nearest element of that name around a node. */
  closest({ parent }: HtmlNode, name: string): HtmlElement | undefined {
    while (parent && parent.name !== name) parent = parent.parent;
    return parent;
  }

  /** Replaces character references. */
  decode(text: string): string {
    return decodeHTMLStrict(text);
  }

  comments(): readonly Span[] {
    return this.nodes.filter(({ kind }) => kind === 'comment');
  }

  regionAt(offset: number): Region {
    this.findRegion ??= regionFinder(this.nodes.flatMap(literalsOf), this.comments());
    return this.islands.at(offset) ? 'literal' : this.findRegion(offset);
  }
}

/** The layout of a script can have findings, though no fix may change it. */
function literalsOf(node: HtmlNode): readonly Span[] {
  if (node.kind === 'element') return node.attributes.flatMap(({ valueSpan }) => valueSpan ?? []);
  const { parent } = node;
  return node.kind === 'text' && parent && parent.content !== 'flowing' && !isProgram(parent) ? [node] : [];
}
