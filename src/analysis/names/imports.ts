import {
  type Edit,
  type ImportKind,
  insert,
  type NameScope,
  type NodeOf,
  type PhpFile,
  replace,
  type Span,
  Token,
} from '../../rule-api.js';
import { withTrailingComments } from '../layout/line-breaks.js';

export const lastSegment = (name: string): string => name.slice(name.lastIndexOf('\\') + 1);
export const firstSegment = (name: string): string => name.split('\\', 1)[0];

/** The runs of import statements that no other statement interrupts. */
export function importBlocks({ statements }: NameScope): NodeOf<'import'>[][] {
  const blocks: NodeOf<'import'>[][] = [];
  statements.forEach((statement, index) => {
    if (statement.kind !== 'import') return;
    if (statements[index - 1]?.kind === 'import') blocks.at(-1)!.push(statement);
    else blocks.push([statement]);
  });
  return blocks;
}

/** A name in the text, to be replaced by the last segment of `fullName` once that is imported. */
export interface NameToImport extends Span {
  readonly kind: ImportKind;
  readonly fullName: string;
}

/** New imports share one place, so each fix takes a round of its own. Past this many, one fix adds them all. */
const MOST_SEPARATE_FIXES = 8;

/** Imports one of the scope's `pending` names, and shortens it. */
export function importFix(
  php: PhpFile,
  scope: NameScope,
  name: NameToImport,
  pending: readonly NameToImport[],
): Edit[] | undefined {
  const isBatch = pending.length > MOST_SEPARATE_FIXES;
  if (isBatch && name !== pending[0]) return undefined;
  const names = isBatch
    ? pending
    : pending.filter((each) => each.fullName === name.fullName && each.kind === name.kind);
  const lines = names.map(({ kind, fullName }) => `use ${kind === 'class' ? '' : `${kind} `}${fullName};`);
  const added = addLines(php, scope, [...new Set(lines)].sort());
  return added && [added, ...names.map((each) => replace(each, lastSegment(each.fullName)))];
}

function addLines({ tokens, source }: PhpFile, scope: NameScope, lines: readonly string[]): Edit | undefined {
  const [first] = scope.statements;
  if (!first) return undefined;
  const above = importBlocks(scope)[0]?.at(-1) ?? (first.kind === 'declare' ? first : undefined);
  const anchor = above?.last ?? (first.parent?.kind === 'namespace' ? first.parent.opener : undefined);
  if (anchor === undefined) {
    const tag = tokens.previous(first.first);
    if (tokens.kind(tag) !== Token.OpenTag || tokens.line(tokens.nextVisible(tag)) === tokens.line(tag))
      return undefined;
    return insert(source.lineEnd(tokens.line(tag)), source.eol + lines.map((line) => source.eol + line).join(''));
  }
  if (tokens.kind(anchor) === Token.CloseTag) return undefined;
  const lead = source.eol + source.indentOf(tokens.line((above ?? first).first));
  return insert(tokens.end(withTrailingComments(tokens, anchor)), lines.map((line) => lead + line).join(''));
}
