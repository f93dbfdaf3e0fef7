import type { Block, DeclarationStart, Member, Node, NodeOf, Statement } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { TokenIndex } from '../tokens.js';
import * as frequent from './frequent-nodes.js';
import type { NodeAdapter, Reader } from './reader.js';

/** php-parser's stand-in for the nothing between two commas. */
const SKIPPED = { kind: 'noop' };

const withHoles = <Item>(items: Item[]): (Item | null)[] => items.map((item) => (item === SKIPPED ? null : item));

export const withoutCloseTags = (statements: Statement[]): Statement[] =>
  statements.filter(({ kind }) => kind !== 'closeTag');

/** php-parser takes any statement where PHP wants braces. */
function requireBraces(reader: Reader, body: Statement): Block {
  return body.kind === 'block' ? body : reader.fail('Expected `{` here.', body.first);
}

function classLike(
  reader: Reader,
  { first, ...start }: DeclarationStart,
  classKind: NodeOf<'class'>['classKind'],
  name: NodeOf<'identifier'>,
  members: Member[],
  parents: NodeOf<'name'>[] | null = null,
  interfaces: NodeOf<'name'>[] | null = null,
): Node {
  const heritage = { extends: parents ?? [], implements: interfaces ?? [] };
  return reader.finish({ kind: 'class', ...start, classKind, name, ...heritage, members }, first);
}

/** A block of php-parser's is in braces, or the cases of a `switch` up to `endswitch;`, or the body of one case. */
function block(reader: Reader, first: TokenIndex, _: null, all: Statement[]): Node {
  const { tokens, previous } = reader;
  const statements = withoutCloseTags(all);
  if (tokens.kind(first) !== Token.Colon) {
    return reader.finish({ kind: 'block', braced: true, closer: previous, statements }, first);
  }
  const closer = tokens.previous(previous);
  return reader.tree.place({ kind: 'block', braced: false, closer, statements }, first, all.at(-1)?.last ?? first);
}

function switchCase(reader: Reader, first: TokenIndex, test: NodeOf<'case'>['test'], body: Block): Node {
  reader.tree.dissolve(body);
  const separator = reader.tokens.next(test?.last ?? first);
  return reader.finish({ kind: 'case', test, separator, statements: body.statements }, first);
}

function tryStatement(
  reader: Reader,
  first: TokenIndex,
  body: Statement,
  catches: NodeOf<'catch'>[],
  always?: Statement,
): Node {
  if (catches.length === 0 && !always) reader.fail('A `try` needs a `catch` or a `finally`.', first);
  const last = always
    ? reader.finish({ kind: 'finally', body: requireBraces(reader, always) }, reader.tokens.previous(always.first))
    : null;
  return reader.finish({ kind: 'try', body: requireBraces(reader, body), catches, finally: last }, first);
}

function namespace(reader: Reader, first: TokenIndex, _: unknown, all: Statement[], braced: boolean): Node {
  const node = reader.finish(
    { kind: 'namespace', name: null, opener: -1, braced, statements: withoutCloseTags(all) },
    first,
  );
  const name = node.children[0]?.kind === 'name' ? node.children[0] : null;
  return Object.assign(node, { name, opener: reader.tokens.next(name?.last ?? first) });
}

function importStatement(
  reader: Reader,
  first: TokenIndex,
  group: string | null,
  type: 'function' | 'const' | null,
  items: NodeOf<'importItem'>[],
): Node {
  // php-parser reads the prefix of a group as if it were an item.
  const prefix = group === null ? null : (reader.tree.orphanAt(first + 1) as NodeOf<'importItem'>);
  if (prefix) reader.tree.dissolve(prefix);
  return reader.finish({ kind: 'import', importKind: type ?? 'class', prefix: prefix?.name ?? null, items }, first);
}

function importItem(
  reader: Reader,
  first: TokenIndex,
  _: string,
  alias: NodeOf<'identifier'> | null,
  importKind: 'function' | 'const' | null,
): Node {
  const name = reader.tree.orphanAt(first) as NodeOf<'name'>;
  return reader.finish({ kind: 'importItem', importKind, name, alias }, first);
}

function identifier(reader: Reader, first: TokenIndex, name: string): Node {
  // php-parser is told that `<?=` is `echo`, which may be a name.
  if (reader.tokens.kind(first) === Token.EchoTag) reader.fail('Unexpected `<?=`, expected a name.', first);
  reader.tokens.markAsIdentifier(first);
  return reader.finish(frequent.named('identifier', name), first);
}

function match(reader: Reader, first: TokenIndex, test: NodeOf<'match'>['test'], arms: NodeOf<'matchArm'>[]): Node {
  if (withHoles(arms).includes(null)) reader.fail('An arm is missing before a comma of this `match`.', first);
  return reader.finish({ kind: 'match', test, arms }, first);
}

function list(reader: Reader, first: TokenIndex, items: NodeOf<'entry'>[], short: boolean): Node {
  const node = reader.finish({ kind: 'list', short, items: withHoles(items) }, first);
  reader.tree.turnIntoList(node);
  return node;
}

const constant: NodeAdapter = (reader, first, name, value) => reader.finish({ kind: 'constant', name, value }, first);
const traitRule: NodeAdapter = (reader, first) => reader.finish({ kind: 'traitRule' }, first);

/** By php-parser's node kind. The values come in the order of its constructors. */
// prettier-ignore
export const ADAPTERS: Readonly<Record<string, NodeAdapter>> = {
  block, constant, identifier, list, match, namespace,
  case: switchCase,
  declaredirective: constant,
  noop: () => SKIPPED,
  traitalias: traitRule,
  traitprecedence: traitRule,
  try: tryStatement,
  usegroup: importStatement,
  useitem: importItem,
  array: (reader, first, short, items) => reader.finish({ kind: 'array', short, items: withHoles<NodeOf<'entry'>>(items) }, first),
  attrgroup: (reader, first, attributes) => reader.finish({ kind: 'attributeGroup', attributes }, first),
  break: (reader, first, level) => reader.finish({ kind: 'break', level }, first),
  catch: (reader, first, body, types, variable) =>
    reader.finish({ kind: 'catch', types, variable, body: requireBraces(reader, body) }, first),
  class: (reader, _, start, name, parent, interfaces, members) =>
    classLike(reader, start, 'class', name, members, parent && [parent], interfaces),
  continue: (reader, first, level) => reader.finish({ kind: 'continue', level }, first),
  do: (reader, first, test, body) => reader.finish({ kind: 'do', body, test }, first),
  echo: (reader, first, expressions) => reader.finish({ kind: 'echo', expressions }, first),
  empty: (reader, first, operand) => reader.finish({ kind: 'empty', operand }, first),
  entry: (reader, first, key, value, byReference, spread) =>
    reader.finish(frequent.entry(key, value, byReference, spread), first),
  enum: (reader, _, start, name, _backing, interfaces, members) =>
    classLike(reader, start, 'enum', name, members, null, interfaces),
  eval: (reader, first, operand) => reader.finish({ kind: 'eval', operand }, first),
  for: (reader, first, init, test, step, body) => reader.finish({ kind: 'for', init, test, step, body }, first),
  foreach: (reader, first, source, key, value, body) =>
    reader.finish({ kind: 'foreach', source, key, value, body }, first),
  global: (reader, first, variables) => reader.finish({ kind: 'global', variables }, first),
  goto: (reader, first, label) => reader.finish({ kind: 'goto', label }, first),
  include: (reader, first, _once, _required, operand) => reader.finish({ kind: 'include', operand }, first),
  interface: (reader, _, start, name, parents, members) => classLike(reader, start, 'interface', name, members, parents),
  isset: (reader, first, variables) => reader.finish({ kind: 'isset', variables }, first),
  label: (reader, first, name) => reader.finish({ kind: 'label', name }, first),
  matcharm: (reader, first, conditions, body) => reader.finish({ kind: 'matchArm', conditions, body }, first),
  return: (reader, first, value) => reader.finish({ kind: 'return', value }, first),
  static: (reader, first, variables) => reader.finish({ kind: 'static', variables }, first),
  staticvariable: (reader, first, variable, value) => reader.finish({ kind: 'staticVariable', variable, value }, first),
  switch: (reader, first, test, body) => reader.finish({ kind: 'switch', test, body, cases: body.statements }, first),
  trait: (reader, _, start, name, members) => classLike(reader, start, 'trait', name, members),
  traituse: (reader, first, traits, rules) => reader.finish({ kind: 'traitUse', traits, rules }, first),
  unset: (reader, first, variables) => reader.finish({ kind: 'unset', variables }, first),
  variable: (reader, first, name) => reader.finish(frequent.variable(name, null), first),
  while: (reader, first, test, body) => reader.finish({ kind: 'while', test, body }, first),
};
