import { type Node, type PhpFile, shared, Token, type TokenIndex } from '../rule-api.js';
import { docblockAt, tagsNamed } from './comments/docblock.js';
import { blankLinesAfter } from './layout/line-gaps.js';
import { islandsOf } from './islands.js';

/** In the order of PSR-12, section 3. */
export const HEADER_PARTS = [
  'file docblock',
  'declare statements',
  'namespace declaration',
  'class imports',
  'function imports',
  'constant imports',
] as const;

export interface HeaderItem {
  readonly part: (typeof HEADER_PARTS)[number];
  readonly first: TokenIndex;
  readonly last: TokenIndex;
}

export interface Header {
  readonly tag: TokenIndex;
  readonly items: readonly HeaderItem[];
}

const IMPORT_PARTS = { class: 'class imports', function: 'function imports', const: 'constant imports' } as const;
const CLASS_KEYWORDS = [Token.Class, Token.Interface, Token.Trait, Token.Enum];
const FILE_TAGS = ['package', 'license', 'copyright', 'author', 'file'];

// prettier-ignore
const DOCUMENTED: ReadonlySet<Token> = new Set([
  Token.OpenAttribute, Token.Abstract, Token.Final, Token.Readonly, Token.Static, Token.Function, Token.Switch,
  ...CLASS_KEYWORDS,
]);

/** The header follows the first `<?php` that has one. Before a class, or in a file with one tag, it may be the tag alone. */
export const headerOf = shared((php: PhpFile): Header | undefined => {
  const tags = islandsOf(php).islands.flatMap(({ open }) => (php.tokens.kind(open) === Token.OpenTag ? open : []));
  for (const [index, tag] of tags.entries()) {
    const items = itemsAfter(php, tag);
    const opensFile = tag === 0 && (tags.length === 1 || hasLooseDocblock(php, tag));
    if (items.length > 0 || opensFile || holdsClass(php, tag, tags[index + 1] ?? php.tokens.count))
      return { tag, items };
  }
  return undefined;
});

function hasLooseDocblock(php: PhpFile, tag: TokenIndex): boolean {
  const { tokens } = php;
  for (let token = tag; token < tokens.next(tag); token++) {
    if (tokens.kind(token) === Token.DocComment && isLoose(php, token)) return true;
  }
  return false;
}

/** It describes neither a declaration nor a variable. */
function isLoose(php: PhpFile, docblock: TokenIndex): boolean {
  const { tokens } = php;
  return (
    !DOCUMENTED.has(tokens.kind(tokens.next(docblock))) && tagsNamed(docblockAt(php, docblock), 'var').length === 0
  );
}

function holdsClass({ tokens }: PhpFile, start: TokenIndex, end: TokenIndex): boolean {
  for (let token = start; token < end; token++) if (CLASS_KEYWORDS.includes(tokens.kind(token))) return true;
  return false;
}

function itemsAfter(php: PhpFile, tag: TokenIndex): HeaderItem[] {
  const { tokens } = php;
  const items: HeaderItem[] = [];
  let hasDocblock = false;
  for (let token = tokens.nextVisible(tag); ; token = tokens.nextVisible(token)) {
    const kind = tokens.kind(token);
    if (kind === Token.LineComment || kind === Token.BlockComment) continue;
    if (kind === Token.DocComment) {
      if (hasDocblock) return items;
      hasDocblock = describesFile(php, token, tag);
      if (hasDocblock) items.push({ part: 'file docblock', first: token, last: token });
      continue;
    }
    const item = kind === Token.Declare || kind === Token.Namespace || kind === Token.Use;
    const found = item ? itemOf(php, php.ownerOf(token)) : undefined;
    if (!found) return items;
    items.push(found);
    token = found.last;
  }
}

function itemOf({ tokens }: PhpFile, node: Node): HeaderItem | undefined {
  const { first } = node;
  const end = node.kind === 'namespace' && !node.braced ? node.opener : node.last;
  const last = tokens.kind(end) === Token.CloseTag ? tokens.previous(end) : end;
  if (node.kind === 'import') return { part: IMPORT_PARTS[node.importKind], first, last };
  if (node.kind === 'namespace' && !node.braced) return { part: 'namespace declaration', first, last };
  return node.kind === 'declare' && !node.body ? { part: 'declare statements', first, last } : undefined;
}

function describesFile(php: PhpFile, docblock: TokenIndex, tag: TokenIndex): boolean {
  const { tokens } = php;
  if (!isLoose(php, docblock)) return false;
  const next = tokens.kind(tokens.next(docblock));
  if (next === Token.Declare || next === Token.Namespace || next === Token.Use) return true;
  // One that stands directly on a statement describes that, unless it hugs the tag or has the tags of a file.
  const standsOnCode = blankLinesAfter(tokens, docblock) <= 0 && next !== Token.CloseTag;
  const hugsTag = tokens.nextVisible(tag) === docblock && blankLinesAfter(tokens, tag) <= 0;
  return !standsOnCode || hugsTag || docblockAt(php, docblock).tags.some(({ name }) => FILE_TAGS.includes(name));
}

/** As in `<?php declare(strict_types=1) ?>`, which PSR-12 asks of a file with markup. */
export function isOneLineInMarkup(php: PhpFile, tag: TokenIndex): boolean {
  const { islands, hasMarkup } = islandsOf(php);
  const { close } = islands.find(({ open }) => open === tag)!;
  return hasMarkup && close >= 0 && php.tokens.line(close) === php.tokens.line(tag);
}
