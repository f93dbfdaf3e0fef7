import { type Edit, type Import, type NodeOf, replace, type Tokens } from '../../rule-api.js';

/** Replaces a group by a statement for each of its imports, in the given order. */
export function ungroup(tokens: Tokens, statement: NodeOf<'import'>, imports: readonly Import[]): Edit {
  const { source } = tokens;
  const lines = imports.map(
    ({ kind, fullName, item: { alias } }) =>
      `use ${kind === 'class' ? '' : `${kind} `}${fullName}${alias ? ` as ${alias.name}` : ''}`,
  );
  const between = `;${source.eol}${source.indentOf(tokens.line(statement.first))}`;
  return replace(tokens.span(statement.first, tokens.previous(statement.last)), lines.join(between));
}
