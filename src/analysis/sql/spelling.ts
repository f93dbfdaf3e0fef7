// Puts together the text that PHP builds from strings, and remembers where each character is written.
import type { Expression, Node, PhpFile, Span } from '../../rule-api.js';
import { concatenated } from '../string-literals.js';

/** Stands for a value that is computed. */
export const HOLE = '\uFFFC';

const ESCAPES = { single: /\\[\\']/y, double: /\\[nrt\\$"]/y, heredoc: /\\[nrt\\$]/y, none: /$^/y };
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

export class Spelling {
  text = '';
  readonly holes: Expression[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(private readonly php: PhpFile) {}

  add(expression: Expression): this {
    for (const operand of concatenated(expression)) {
      if (operand.kind === 'string') {
        const { start, end } = this.php.span(operand);
        const { text } = this.php.source;
        const quote = text[end - 1];
        const inner = { start: text.indexOf(quote, start) + 1, end: end - 1 };
        this.addText(inner, quote === '"' ? ESCAPES.double : ESCAPES.single);
      } else if (operand.kind === 'interpolated' && operand.form !== 'shell') {
        const escapes = { quoted: ESCAPES.double, heredoc: ESCAPES.heredoc, nowdoc: ESCAPES.none }[operand.form];
        for (const part of operand.parts) {
          if (part.kind === 'interpolation') this.addHole(part.expression, part);
          else this.addText(this.php.span(part), escapes);
        }
      } else this.addHole(operand, operand);
    }
    return this;
  }

  /** Keeps apart the words of two pieces that may never meet. */
  separate(): void {
    this.push(' ', this.ends.at(-1)!, this.ends.at(-1)!);
  }

  locate({ start, end }: Span): Span {
    return { start: this.starts[start], end: this.ends[end - 1] };
  }

  private addText({ start, end }: Span, escape: RegExp): void {
    const { text } = this.php.source;
    for (let at = start; at < end; at++) {
      escape.lastIndex = at;
      if (text[at] === '\\' && escape.test(text)) this.push(CONTROLS[text[at + 1]] ?? text[at + 1], at, ++at + 1);
      else this.push(text[at], at, at + 1);
    }
  }

  private addHole(expression: Expression, written: Node): void {
    const { start, end } = this.php.span(written);
    this.holes.push(expression);
    this.push(HOLE, start, end);
  }

  private push(character: string, start: number, end: number): void {
    this.text += character;
    this.starts.push(start);
    this.ends.push(end);
  }
}

/** The text of a string or of a concatenation. */
export const textOf = (php: PhpFile, node: Node): string => new Spelling(php).add(node as Expression).text;
