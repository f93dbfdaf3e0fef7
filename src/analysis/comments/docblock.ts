import { type Node, type PhpFile, shared, type Span, Token, type TokenIndex } from '../../rule-api.js';
import { type DocType, parseDocType } from './doc-types.js';

/** A line's text, without the comment's delimiters, its leading asterisk and the white space around. */
export interface DocLine extends Span {
  readonly text: string;
}

/** Runs from its `@` to the end of its last line of text. */
export interface Tag extends Span {
  /** Without the `@`. */
  readonly name: string;
  readonly nameSpan: Span;
  /** Only of the tags that take one, such as `@param`, `@return`, `@var` and `@throws`. */
  readonly type: DocLine | undefined;
  /** As much of `type` as is well formed. */
  readonly parsedType: DocType | undefined;
  /** Without the `$`. */
  readonly variable: string | undefined;
  /** What follows the type and the variable, its lines joined by line feeds. */
  readonly description: string;
  /** From the line of the `@` to the last one with text. */
  readonly lines: readonly DocLine[];
}

export interface Docblock {
  readonly token: TokenIndex;
  readonly lines: readonly DocLine[];
  /** All the text before the first tag. */
  readonly summary: string;
  readonly tags: readonly Tag[];
  /** It refers to the parent's docblock, by `@inheritDoc`. */
  readonly inherits: boolean;
}

const TYPED_TAG = /^(?:psalm-|phpstan-)?(?:param|return|var|throws|global|property(?:-read|-write)?)$/;
const TAG_NAME = /^@([A-Za-z][\w\\:-]*)/;
const VARIABLE = /^\s*&?(?:\.\.\.)?\$([\w\x80-\uffff]+)(?:,\.\.\.)?/;

const isSpace = (character: string): boolean => character === ' ' || character === '\t';

/** The lines of any block comment. */
export function linesOfBlock({ tokens, source }: PhpFile, token: TokenIndex): DocLine[] {
  const { text } = source;
  const lines: DocLine[] = [];
  const firstLine = tokens.line(token);
  const lastLine = tokens.endLine(token);
  for (let line = firstLine; line <= lastLine; line++) {
    let start = line === firstLine ? tokens.start(token) + 2 : source.indentEnd(line);
    let end = line === lastLine ? Math.max(start, tokens.end(token) - 2) : source.lineEnd(line);
    if (start < end && text[start] === '*') start++;
    while (start < end && isSpace(text[start])) start++;
    while (line === lastLine && end > start && text[end - 1] === '*') end--;
    while (end > start && isSpace(text[end - 1])) end--;
    lines.push({ start, end, text: text.slice(start, end) });
  }
  return lines;
}

/** The text of some lines from an offset on, with spaces for the asterisks between them, so that offsets hold. */
export function textFrom(lines: readonly DocLine[], start: number): string {
  const padded = lines.map(({ text, start: from }, index) =>
    index === 0 ? text : `\n${' '.repeat(from - lines[index - 1].end - 1)}${text}`,
  );
  return padded.join('').slice(start - lines[0].start);
}

/** A malformed type runs to the next space. One with brackets, as `array(int => string)`, runs to where they end. */
function typeLength(text: string, parsedLength: number): number {
  const malformed = /^(?:\S*?(?:\([^$\n]*?\)|<[^$\n]*>|\{[^$]*?\}|\[[^$\n]*?\])(?=\s|$)|\S*)/;
  return parsedLength + malformed.exec(text.slice(parsedLength))![0].length;
}

type TagContent = Pick<Tag, 'type' | 'parsedType' | 'variable' | 'description'>;

function readContent(name: string, lines: readonly DocLine[]): TagContent {
  const [first] = lines;
  const start = first.end - first.text.slice(name.length + 1).trimStart().length;
  const unpadded = (text: string): string => text.replace(/\n +/g, '\n');
  let rest = textFrom(lines, start);
  let type: DocLine | undefined;
  let parsedType: DocType | undefined;
  let variable: string | undefined;
  if (TYPED_TAG.test(name)) {
    if (!VARIABLE.test(rest) || /^\$this\b/.test(rest)) {
      parsedType = parseDocType(rest, start);
      const length = typeLength(rest, parsedType ? parsedType.end - start : 0);
      if (length > 0) type = { start, end: Math.min(start + length, first.end), text: unpadded(rest.slice(0, length)) };
      rest = rest.slice(length);
    }
    const named = /return|throws/.test(name) ? null : VARIABLE.exec(rest);
    variable = named?.[1];
    rest = rest.slice(named?.[0].length);
  }
  return { type, parsedType, variable, description: unpadded(rest).trim() };
}

/** Most rules ask only for names and lines, so the type is parsed on first use. */
class LazyTag implements Tag {
  readonly start: number;
  readonly end: number;
  readonly nameSpan: Span;
  readonly lines: readonly DocLine[];
  private known: TagContent | undefined;

  constructor(
    readonly name: string,
    group: readonly DocLine[],
  ) {
    this.lines = group.slice(0, group.findLastIndex(({ text }) => text !== '') + 1);
    this.start = group[0].start;
    this.end = this.lines.at(-1)!.end;
    this.nameSpan = { start: this.start, end: this.start + name.length + 1 };
  }

  get type(): DocLine | undefined {
    return this.content.type;
  }

  get parsedType(): DocType | undefined {
    return this.content.parsedType;
  }

  get variable(): string | undefined {
    return this.content.variable;
  }

  get description(): string {
    return this.content.description;
  }

  private get content(): TagContent {
    return (this.known ??= readContent(this.name, this.lines));
  }
}

function parse(php: PhpFile, token: TokenIndex): Docblock {
  const lines = linesOfBlock(php, token);
  const prose: string[] = [];
  const groups: { name: string; lines: DocLine[] }[] = [];
  for (const line of lines) {
    const name = TAG_NAME.exec(line.text)?.[1];
    if (name) groups.push({ name, lines: [line] });
    else if (groups.length > 0) groups.at(-1)!.lines.push(line);
    else prose.push(line.text);
  }
  return {
    token,
    lines,
    summary: prose.join('\n').trim(),
    tags: groups.map((group) => new LazyTag(group.name, group.lines)),
    inherits: /@inheritdoc/i.test(php.tokens.text(token)),
  };
}

const parsedDocblocks = shared<PhpFile, Map<TokenIndex, Docblock>>(() => new Map());

/** The token may be any block comment. Each is parsed once, and only if a rule asks for it. */
export function docblockAt(php: PhpFile, token: TokenIndex): Docblock {
  const parsed = parsedDocblocks(php);
  if (!parsed.has(token)) parsed.set(token, parse(php, token));
  return parsed.get(token)!;
}

export function docblockOf(php: PhpFile, declaration: Node): Docblock | undefined {
  const token = php.docblockOf(declaration);
  return php.tokens.kind(token) === Token.DocComment ? docblockAt(php, token) : undefined;
}

export function tagsNamed({ tags }: Docblock, name: string): Tag[] {
  return tags.filter((tag) => tag.name === name);
}
