// Finds the SQL of a file: all of a `.sql` file, and the strings of a PHP file that plainly hold a statement.
import {
  type Context,
  type Expression,
  isKind,
  type Node,
  type PhpFile,
  shared,
  type SqlColumn,
  type SqlDocument,
  type SqlReader,
  type SqlStatement,
  type SqlTable,
} from '../../rule-api.js';
import { calledFunctionOrMethod } from '../calls.js';
import { isConcatenation } from '../string-literals.js';
import { isQueryText, VERB } from './recognition.js';
import { Spelling, textOf } from './spelling.js';
import { usesFrom } from './uses.js';

export interface Query {
  readonly statements: readonly SqlStatement[];
  /** The values that PHP puts in, in order. */
  readonly holes: readonly Expression[];
}

const CANDIDATE = new RegExp(String.raw`(?:['"]|<<<[ \t]*\w+)(?:[\s(]|\\[nrt]){0,200}${VERB}\b`, 'gi');
const OPENS_WITH_VERB = new RegExp(String.raw`^\s*(?!SET)${VERB}\b`, 'i');
const TAKES_A_QUERY = /query|^->(?:exec|execute|prepare|get_?(?:one|row|col|var|all|results)|fetch_?(?:first|all))$/;
const HOLDS_A_QUERY = /sql|query|^\$(?:q|qry|stmt)$/i;

const keptOf = shared<PhpFile, { queries?: readonly Query[] }>(() => ({}));

export function queriesOf(php: PhpFile, reader: SqlReader): readonly Query[] {
  return (keptOf(php).queries ??= [...candidatesOf(php)].flatMap((root) => queryAt(php, root, reader) ?? []));
}

function queryAt(php: PhpFile, root: Expression, reader: SqlReader): Query | undefined {
  const spelling = new Spelling(php).add(root);
  for (const { right, parent } of appendedTo(php, root)) {
    if (parent!.parent !== root.parent!.parent!.parent) spelling.separate();
    spelling.add(right);
  }
  const { text, holes } = spelling;
  if (!isQueryText(text, isExpected(php, root))) return undefined;
  const isGbk = php.source.encoding !== 'utf-8';
  return { holes, statements: reader.readStatements(text, isGbk, (span) => spelling.locate(span)) };
}

/** The strings and concatenations that open with a verb of SQL. */
function candidatesOf(php: PhpFile): Set<Expression> {
  const roots = new Set<Expression>();
  for (const match of php.source.text.matchAll(CANDIDATE)) {
    const verbEnd = match.index + match[0].length - 1;
    if (php.regionAt(verbEnd) !== 'literal') continue;
    const owner = php.ownerOf(php.tokens.at(verbEnd));
    let root = owner.kind === 'stringText' ? owner.parent! : owner;
    if (!isKind(root, 'string', 'interpolated') || php.tokens.at(match.index) !== root.first) continue;
    while (isConcatenation(root.parent) && root.parent!.first === root.first) root = root.parent!;
    if (!isConcatenation(root.parent)) roots.add(root as Expression);
  }
  return roots;
}

/** Each `$sql .= ...` that follows `$sql = root`, up to the next statement that the variable gets. */
function* appendedTo(php: PhpFile, { parent }: Expression): Generator<{ right: Expression; parent: Node | null }> {
  if (parent?.kind !== 'assign') return;
  for (const { node, access } of usesFrom(php, parent.left, 1)) {
    if (access === 'write') return;
    const assignment = node.parent!;
    if (assignment.kind !== 'assign' || assignment.left !== node) continue;
    if (OPENS_WITH_VERB.test(textOf(php, assignment.right))) return;
    yield assignment;
  }
}

function isExpected(php: PhpFile, { parent }: Expression): boolean {
  if (parent?.kind === 'assign') return HOLDS_A_QUERY.test(php.text(parent.left));
  return parent?.kind === 'argument' && TAKES_A_QUERY.test(calledFunctionOrMethod(php, parent.parent!.parent!));
}

type SqlContext = Pick<Context<'text', unknown, never, SqlReader>, 'document' | 'prepared'>;
type Visitor = { file(): void };

export function statementsOf({ document, prepared }: SqlContext): readonly SqlStatement[] {
  if ('program' in document) return queriesOf(document as PhpFile, prepared).flatMap(({ statements }) => statements);
  return (document as Partial<SqlDocument>).statements ?? [];
}

export function eachStatement(context: SqlContext, check: (statement: SqlStatement) => void): Visitor {
  return { file: () => statementsOf(context).forEach(check) };
}

export function eachTable(context: SqlContext, check: (table: SqlTable) => void): Visitor {
  return eachStatement(context, ({ table }) => table && check(table));
}

export function eachColumn(context: SqlContext, check: (column: SqlColumn) => void): Visitor {
  return eachTable(context, ({ columns }) => columns.forEach(check));
}
