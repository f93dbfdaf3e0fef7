import {
  defineRule,
  type Expression,
  loadSqlReader,
  type Node,
  type PhpFile,
  type NodeOf,
  quote,
  quoteWhole,
} from '../../../src/rule-api.js';
import { selectedColumns } from '../../../src/analysis/sql/columns.js';
import { isQueryText } from '../../../src/analysis/sql/recognition.js';
import { textOf } from '../../../src/analysis/sql/spelling.js';
import { calledFunctionOrMethod } from '../../../src/analysis/calls.js';
import { assignedAt, isQueryFunction } from '../../../src/analysis/sql/query-calls.js';
import { binds, type Scope, scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { isValidVariableName } from '../../../src/analysis/names/free-names.js';

const DRIVER = '(?:(?:mysqli?|pg|mssql|sqlite|sqlsrv|oci|ibase)_|->)';
const FETCHES_BY_PLACE = new RegExp(`^${DRIVER}fetch_?(?:row|array)$`);
const FETCHES_BY_NAME = new RegExp(`^${DRIVER}fetch_?(?:assoc|array|object|all)$`);
const FETCHES_ALL = new RegExp(`^${DRIVER}fetch_?all$`);

const normalized = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Caches and HTTP clients have a `fetch` too, but theirs takes a key or an address. */
function isPdoFetch(php: PhpFile, node: Node | undefined): boolean {
  if (node?.kind !== 'call' || calledFunctionOrMethod(php, node) !== '->fetch') return false;
  const mode = node.arguments.items[0]?.value;
  return !mode || mode.children.some((part) => part.kind === 'name' && /^\\?PDO$/.test(part.name));
}

/** A loop over all the rows of a result gives one at a time. */
function rowsGivenBy(php: PhpFile, { node: { parent }, node }: Use): Expression | undefined {
  if (parent?.kind !== 'foreach' || parent.value !== node) return undefined;
  const [rows] = parent.children;
  return rows.kind === 'call' && FETCHES_ALL.test(calledFunctionOrMethod(php, rows)) ? rows : undefined;
}

/** What each read of a variable gets, as far as the assignment above it tells. */
function valuesOf(php: PhpFile, { variables }: Scope): Map<Node, Expression | undefined> {
  const values = new Map<Node, Expression | undefined>();
  for (const { uses } of variables.values()) {
    let value: Expression | undefined;
    for (const use of uses) {
      if (binds(use)) value = assignedAt(use) ?? rowsGivenBy(php, use);
      else values.set(use.node, value);
    }
  }
  return values;
}

export default defineRule({
  name: 'column-variable-names',
  description:
    'Requires a variable that is filled from a fetched row to be named after its column. One name from the query to the code makes a value easy to follow.',
  language: 'php',
  heuristic: true,
  messages: {
    notColumnName: ({ variable, column }: { variable: string; column: string }) =>
      `Name ${quote(`$${variable}`)} after the column that it holds, ${quoteWhole(column)}.`,
  },
  example: {
    bad: "<?php\n$row = $result->fetch_assoc();\n$mass = $row['weight'];\n",
    good: "<?php\n$row = $result->fetch_assoc();\n$weight = $row['weight'];\n",
  },
  prepare: loadSqlReader,
  create({ document, source, prepared, report }) {
    if (!source.text.includes('fetch')) return {};
    const values = new Map(scopesOf(document).flatMap((scope) => [...valuesOf(document, scope)]));
    const follow = (node: Node | undefined): Node | undefined => (node?.kind === 'variable' ? values.get(node) : node);

    const compare = (target: Node | undefined, column: string | undefined): void => {
      if (target?.kind !== 'variable' || !target.name || !column || normalized(target.name) === normalized(column))
        return;
      if (!isValidVariableName(column)) return;
      report({
        at: target,
        id: 'notColumnName',
        facts: { variable: target.name, column },
      });
    };
    const checkList = ({ items }: NodeOf<'list'>, { callee, arguments: given }: NodeOf<'call'>): void => {
      const run = follow(callee.kind === 'propertyFetch' ? callee.object : given.items[0]?.value);
      const name = calledFunctionOrMethod(document, run);
      if (run?.kind !== 'call' || !(isQueryFunction(name) || name === '->query' || name === '->prepare')) return;
      const texts = run.arguments.items.map(({ value }) => textOf(document, follow(value) ?? value));
      const columns = selectedColumns(prepared, texts.find((text) => isQueryText(text, true)) ?? '');
      items.forEach((item, index) => item?.key === null && compare(item.value, columns[index]));
    };
    return {
      nodes: {
        assign({ operator, left, right }) {
          if (operator !== '=') return;
          if (left.kind === 'list') {
            const fetch = follow(right);
            if (
              fetch?.kind === 'call' &&
              (FETCHES_BY_PLACE.test(calledFunctionOrMethod(document, fetch)) || isPdoFetch(document, fetch))
            )
              checkList(left, fetch);
          } else if (right.kind === 'offset' || right.kind === 'propertyFetch') {
            const [row, key] = right.children;
            const fetch = follow(row);
            if (!FETCHES_BY_NAME.test(calledFunctionOrMethod(document, fetch)) && !isPdoFetch(document, fetch)) return;
            const column = key?.kind === 'identifier' ? key.name : key && textOf(document, key);
            if (/^[a-z_]\w*$/i.test(column ?? '')) compare(left, column);
          }
        },
      },
    };
  },
});
