// The lines of a docblock by their role, for the rules about its layout.
import {
  each,
  isModifier,
  type PhpFile,
  type PhpVisitor,
  shared,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../rule-api.js';
import { isLinterDirective } from './comment-text.js';
import { type DocLine, linesOfBlock } from './docblock.js';

/** A line that is not blank. */
export interface DocPart extends DocLine {
  readonly line: number;
  readonly role: 'text' | 'tag' | 'directive';
}

/** Also true of `/***`, and of `/**` with no space after it, which PHP itself takes for plain comments. */
export function opensLikeDocblock(tokens: Tokens, token: TokenIndex): boolean {
  const kind = tokens.kind(token);
  if (kind !== Token.BlockComment) return kind === Token.DocComment;
  const start = tokens.start(token);
  return tokens.source.text.startsWith('/**', start) && tokens.end(token) > start + '/**/'.length;
}

function readParts(php: PhpFile, comment: TokenIndex): DocPart[] {
  const firstLine = php.tokens.line(comment);
  const parts: DocPart[] = [];
  linesOfBlock(php, comment).forEach(({ start, end, text: whole }, index) => {
    const isInOpener = index === 0 && start === php.tokens.start(comment) + '/**'.length;
    const text = isInOpener ? whole.replace(/^[*/]+[ \t]*/, '') : whole;
    if (text === '') return;
    const role = isLinterDirective(text) ? 'directive' : /^@\S/.test(text) ? 'tag' : 'text';
    parts.push({ start: end - text.length, end, text, line: firstLine + index, role });
  });
  return parts;
}

const knownParts = shared<PhpFile, Map<TokenIndex, DocPart[]>>(() => new Map());

/** Each comment that opens like a docblock. */
export function onDocblockParts(
  php: PhpFile,
  tell: (comment: TokenIndex, parts: readonly DocPart[]) => void,
): PhpVisitor {
  const known = knownParts(php);
  return {
    tokens: each([Token.DocComment, Token.BlockComment], (comment) => {
      if (!opensLikeDocblock(php.tokens, comment)) return;
      if (!known.has(comment)) known.set(comment, readParts(php, comment));
      tell(comment, known.get(comment)!);
    }),
  };
}

/** The first line of a description that follows the summary. */
export function descriptionStart(parts: readonly DocPart[]): number {
  if (parts[0]?.role !== 'text') return -1;
  const next = parts.findIndex(({ role, line }, index) => role !== 'text' || line !== parts[0].line + index);
  return parts[next]?.role === 'text' ? next : -1;
}

/** The first lines of the tags. A tag that has no text right above it starts a new group. */
export function tagGroups(parts: readonly DocPart[]): DocPart[][] {
  const groups: DocPart[][] = [];
  parts.forEach((part, index) => {
    if (part.role !== 'tag') return;
    const above = parts[index - 1];
    if (groups.length > 0 && above.role !== 'directive' && above.line === part.line - 1) groups.at(-1)!.push(part);
    else groups.push([part]);
  });
  return groups;
}

/** With its `@`, up to the first white space. */
export const tagWord = ({ text }: DocPart): string => /^\S+/.exec(text)![0];

/** The first token of the code below a comment, after any attributes. */
export function subjectOf(tokens: Tokens, comment: TokenIndex): TokenIndex {
  let next = tokens.next(comment);
  while (tokens.kind(next) === Token.OpenAttribute) next = tokens.next(tokens.partner(next));
  return next;
}

const DECLARING = new Set([Token.Class, Token.Interface, Token.Trait, Token.Enum, Token.Function, Token.Const]);

export const startsDeclaration = (kind: Token): boolean => DECLARING.has(kind) || isModifier(kind);

/** It is the first thing after an opening tag, or a declaration follows it. */
export function headsFileOrDeclaration(tokens: Tokens, comment: TokenIndex): boolean {
  return (
    startsDeclaration(tokens.kind(subjectOf(tokens, comment))) ||
    tokens.kind(tokens.previous(comment)) === Token.OpenTag
  );
}
