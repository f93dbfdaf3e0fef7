import { type HtmlDocument, type HtmlElement, type HtmlNode, type Span, widthOf } from '../../../src/rule-api.js';

/** A line whose first character belongs to the markup, and how deep it should stand. */
export interface IndentedLine {
  readonly indent: Span;
  readonly level: number;
  /** The indent of its end tag is the end of a script or style. */
  readonly isCode: boolean;
}

/** How deep the children of an element stand. Where `level` is only the least, deeper is fine too. */
interface Depth {
  readonly level: number;
  readonly isExact: boolean;
}

const ANY_DEPTH: Depth = { level: 0, isExact: false };

export interface IndentStyle {
  readonly size: number;
  /** The elements whose children stand at their own level. */
  readonly flat: readonly string[];
}

/** Works out the level of every line. Where the file does not settle it, a line keeps the level that it has. */
export class IndentLevels {
  readonly lines: IndentedLine[] = [];

  constructor(
    private readonly document: HtmlDocument,
    private readonly style: IndentStyle,
  ) {
    for (const node of document.roots) {
      const isFrame = node.kind === 'doctype' || (node.kind === 'element' && node.name === 'html');
      this.node(node, isFrame ? { level: 0, isExact: true } : ANY_DEPTH);
    }
  }

  /** The level of the line, if it starts at this offset. */
  private place(offset: number, depth: Depth, isCode: boolean = false): number | undefined {
    const { source } = this.document;
    let start = offset;
    while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
    if (start > source.bomLength && !'\r\n'.includes(source.text[start - 1])) return undefined;
    const { size } = this.style;
    const present = Math.round(widthOf(source.text.slice(start, offset), size) / size);
    const level = depth.isExact ? depth.level : Math.max(depth.level, present);
    this.lines.push({ indent: { start, end: offset }, level, isCode });
    return level;
  }

  private node(node: HtmlNode, depth: Depth): void {
    if (node.kind === 'element') this.element(node, depth);
    else if (node.kind === 'text') this.linesIn(node, depth);
    // Code is often set at the margin, or at the level of the code around it.
    else this.place(node.start, node.kind === 'island' || node.kind === 'stray' ? ANY_DEPTH : depth);
  }

  private linesIn(span: Span, depth: Depth): void {
    for (const match of this.document.text(span).matchAll(/(?:^|[\r\n])[ \t]*(?=[^ \t\r\n])/g)) {
      this.place(span.start + match.index + match[0].length, depth);
    }
  }

  private element(element: HtmlElement, depth: Depth): void {
    const level = this.place(element.start, depth);
    if (element.content !== 'flowing' && element.name !== 'script' && element.name !== 'style') return;
    // Without both of its tags at hand, nothing says where an element's content belongs.
    const isSettled = level !== undefined && !!element.endTag;
    if (element.content === 'flowing') this.children(element, isSettled ? level : undefined);
    if (!element.endTag) return;
    this.place(element.endTag.start, isSettled ? { level, isExact: true } : ANY_DEPTH, element.content === 'raw');
  }

  private children(element: HtmlElement, level: number | undefined): void {
    let depth = ANY_DEPTH;
    if (level !== undefined) {
      const isIndented = element.isBlock && !this.style.flat.includes(element.name);
      depth = { level: level + Number(isIndented), isExact: element.isBlock };
    }
    for (const child of element.children) {
      this.node(child, depth);
      // A branch or a loop may count as a level, and code may open an element.
      const opensLevel = child.kind === 'island' && (child.isControl || this.standsAlone(child));
      if (opensLevel) depth = { ...depth, isExact: false };
      // The tags of a template that do not pair up leave the nesting in doubt.
      if (child.kind === 'stray' && !child.isVoid) depth = ANY_DEPTH;
    }
  }

  private standsAlone({ start }: Span): boolean {
    return this.lines.at(-1)?.indent.end === start;
  }
}
