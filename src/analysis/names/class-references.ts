import { type NameScope, type NameUse, type PhpFile, shared, type Span, symbolKind, Token } from '../../rule-api.js';
import { classNamesIn, parseDocType } from '../comments/doc-types.js';
import { linesOfBlock, textFrom } from '../comments/docblock.js';

/** The name of a class as it is written, in code or in a docblock. */
export interface ClassReference extends Span {
  readonly name: string;
  /** In code. */
  readonly node?: NameUse;
  /** In a docblock, without the `@`. */
  readonly tag?: string;
  /** The tag stands in braces, within a line. */
  readonly isInline?: boolean;
}

export interface ScopeReferences {
  readonly scope: NameScope;
  readonly references: ClassReference[];
  /** In lower case: the classes that the scope declares, and the templates and type aliases of its docblocks. */
  readonly declared: Set<string>;
  /** Those of `declared` that docblocks declare. */
  readonly templates: Set<string>;
}

const TAG = /(?:^[ \t]*|\{[ \t]*)@([\w-]+)[ \t]+/gm;
const DECLARING_TAG = /^(?:psalm-|phpstan-)?(?:template(?:-covariant|-contravariant)?|type|import-type)$/;
/** What may follow a type: the member that `@see` points to, then a space. */
const AFTER_TYPE = /(?:::\$\w+|\(\))?(?:[\s}]|$)/y;

function readDocblock(php: PhpFile, token: number, { references, declared, templates }: ScopeReferences): void {
  const lines = linesOfBlock(php, token);
  const offset = lines[0].start;
  const text = textFrom(lines, offset);
  for (const { 0: lead, 1: tag, index } of text.matchAll(TAG)) {
    const start = index + lead.length;
    const type = parseDocType(text.slice(start), offset + start);
    if (!type) continue;
    if (type.kind === 'name' && tag !== 'type' && DECLARING_TAG.test(tag)) {
      for (const names of [declared, templates]) names.add(type.name.toLowerCase());
      continue;
    }
    AFTER_TYPE.lastIndex = type.end - offset;
    if (!AFTER_TYPE.test(text) || php.source.text[type.end] === '*') continue;
    for (const { name, start: from, end } of classNamesIn(type))
      references.push({ name, start: from, end, tag, isInline: lead[0] === '{' });
  }
}

/** For each namespace of the file. */
export const classReferencesOf = shared((php: PhpFile): ScopeReferences[] => {
  const { names, tokens, all } = php;
  const found = new Map<NameScope, ScopeReferences>(
    names.scopes.map((scope) => [scope, { scope, references: [], declared: new Set(), templates: new Set() }]),
  );
  const around = (token: number): ScopeReferences => found.get(names.scopeAt(token))!;
  all.kinds.forEach((kind, index) => {
    if (kind !== 'name' && kind !== 'namedType' && kind !== 'class') return;
    const node = all.nodes[index];
    if (node.kind === 'class' && node.name) around(node.first).declared.add(node.name.name.toLowerCase());
    if ((node.kind === 'name' || node.kind === 'namedType') && symbolKind(node) === 'class')
      around(node.first).references.push({ ...php.span(node), name: node.name, node });
  });
  // A docblock above the first namespace lies in none.
  const start = php.program.statements.find(({ kind }) => kind === 'namespace')?.first ?? 0;
  for (const comment of php.comments()) {
    const token = tokens.at(comment.start);
    if (token >= start && tokens.kind(token) === Token.DocComment && tokens.text(token).includes('@'))
      readDocblock(php, token, around(token));
  }
  return [...found.values()];
});
