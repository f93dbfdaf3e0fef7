import { defineRule, type Edit, importsOf, type NodeOf, option, replace, type Tokens } from '../../../src/rule-api.js';
import { splitList } from '../../../src/analysis/layout/split-declaration.js';

function ungroup(tokens: Tokens, statement: NodeOf<'import'>): Edit {
  const { source } = tokens;
  const lines = importsOf(statement).map(
    ({ kind, fullName, item: { alias } }) =>
      `use ${kind === 'class' ? '' : `${kind} `}${fullName}${alias ? ` as ${alias.name}` : ''}`,
  );
  const between = `;${source.eol}${source.indentOf(tokens.line(statement.first))}`;
  return replace(tokens.span(statement.first, tokens.previous(statement.last)), lines.join(between));
}

export default defineRule({
  name: 'one-import-per-statement',
  description: 'Gives each import a `use` statement of its own.',
  language: 'php',
  options: { allowGroups: option.boolean(false, 'Passes a group in braces.') },
  example: { bad: '<?php\nuse Shop\\Cart, Shop\\Till;\n', good: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n' },
  phpcs: { 'PSR2.Namespaces.UseDeclaration': {} },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      import(statement) {
        const { first, prefix, items } = statement;
        if (prefix ? options.allowGroups : items.length < 2) return;
        report({
          at: first,
          message: 'Give each import a `use` statement of its own.',
          phpcs: 'PSR2.Namespaces.UseDeclaration.MultipleDeclarations',
          fix: () => (prefix ? ungroup(tokens, statement) : splitList(tokens, statement, items)),
        });
      },
    },
  }),
});
