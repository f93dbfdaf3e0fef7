import type { AllowedChange } from '../text/language.js';
import type { Source } from '../text/source.js';

// Not `\s`, which also takes the no-break space, and with it the byte A0 of a file that is not UTF-8.
const SPACE = /[ \t\r\n]+/g;

const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/**
 * What a document says, piece by piece, for the proof of a fix. In flowing text it matters whether white space stands
 * between two pieces, but not how much.
 */
export class Content {
  private readonly pieces: string[] = [];
  private gap: 'none' | 'space' | 'ignored' = 'none';

  constructor(
    source: Source,
    private readonly allowed: ReadonlySet<AllowedChange>,
  ) {
    if (!allowed.has('file-edges')) this.pieces.push(String(source.bomLength));
  }

  /** Parsers of markup read every line break as a line feed. */
  exact(piece: string): void {
    if (this.gap === 'space') this.pieces.push(' ');
    this.pieces.push(withLineFeeds(piece));
    this.gap = 'none';
  }

  flowing(text: string): void {
    const collapsed = text.replace(SPACE, ' ');
    const [leads, trails] = [collapsed.startsWith(' '), collapsed.endsWith(' ')];
    const words = collapsed.slice(Number(leads), collapsed.length - Number(trails));
    if (leads) this.space();
    if (words !== '') this.exact(words);
    if (trails) this.space();
  }

  private space(): void {
    if (this.gap === 'none') this.gap = 'space';
  }

  /** White space here is never shown. */
  edge(): void {
    this.gap = 'ignored';
  }

  /** A rule about comments may move their white space; any other, only that at the ends of their lines. */
  comment(text: string): void {
    const layout = this.allowed.has('comments') ? SPACE : /^[ \t]+|(?<![ \t])[ \t]+$/gm;
    this.pieces.push(withLineFeeds(text).replace(layout, ''));
  }

  equals(other: Content): boolean {
    const endsAlike = this.allowed.has('file-edges') || (this.gap === 'space') === (other.gap === 'space');
    return (
      endsAlike &&
      this.pieces.length === other.pieces.length &&
      this.pieces.every((piece, index) => piece === other.pieces[index])
    );
  }
}
