import { defineRule, type Expression, type Node, type NodeOf, quote, quoteWhole } from '../../../src/rule-api.js';
import { isQueryText } from '../../../src/analysis/sql/recognition.js';
import { textOf } from '../../../src/analysis/sql/spelling.js';
import { assignedAt, calledName, isQueryFunction } from '../../../src/analysis/sql/query-calls.js';
import { binds, type Scope, scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { isValidVariableName } from '../../../src/analysis/names/free-names.js';

const DRIVER = '(?:(?:mysqli?|pg|mssql|sqlite|sqlsrv|oci|ibase)_|->)';
const FETCHES_BY_PLACE = new RegExp(`^${DRIVER}fetch_?(?:row|array)$`);
const FETCHES_BY_NAME = new RegExp(`^${DRIVER}fetch_?(?:assoc|array|object|all)$`);
const FETCHES_ALL = new RegExp(`^${DRIVER}fetch_?all$`);

const essence = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Caches and HTTP clients have a `fetch` too, but theirs takes a key or an address. */
function isPdoFetch(node: Node | undefined): boolean {
  if (node?.kind !== 'call' || calledName(node) !== '->fetch') return false;
  const mode = node.arguments.items[0]?.value;
  return !mode || mode.children.some((part) => part.kind === 'name' && /^\\?PDO$/.test(part.name));
}

/** A loop over all the rows of a result gives one at a time. */
function rowsGivenBy({ node: { parent }, node }: Use): Expression | undefined {
  if (parent?.kind !== 'foreach' || parent.value !== node) return undefined;
  const [rows] = parent.children;
  return rows.kind === 'call' && FETCHES_ALL.test(calledName(rows)) ? rows : undefined;
}

/** The names of the selected columns; undefined for one without a name, and none at all after a `*`. */
function columnsOf(query: string): (string | undefined)[] {
  let list = /^\s*select\s+(?:distinct\s+)?([^]*)/i.exec(query)?.[1] ?? '';
  for (let depth = 0; depth < 4; depth++) list = list.replace(/\([^()]*\)|'[^']*'/g, '#');
  list = list.split(/\sfrom\s/i)[0];
  if (/[*?(]/.test(list)) return [];
  return list.split(',').map((column) => /(?:^(?:[\w`]+\.)?|\sas\s+)[`"]?([a-z_]\w*)[`"]?$/i.exec(column.trim())?.[1]);
}

/** What each read of a variable gets, as far as the assignment above it tells. */
function valuesOf({ variables }: Scope): Map<Node, Expression | undefined> {
  const values = new Map<Node, Expression | undefined>();
  for (const { uses } of variables.values()) {
    let value: Expression | undefined;
    for (const use of uses) {
      if (binds(use)) value = assignedAt(use) ?? rowsGivenBy(use);
      else values.set(use.node, value);
    }
  }
  return values;
}

export default defineRule({
  name: 'column-variable-names',
  description: 'Names a variable that is filled from a fetched row after the column that it holds.',
  language: 'php',
  guesses: true,
  example: {
    bad: "<?php\n$row = $result->fetch_assoc();\n$mass = $row['weight'];\n",
    good: "<?php\n$row = $result->fetch_assoc();\n$weight = $row['weight'];\n",
  },
  create({ document, source, report }) {
    if (!source.text.includes('fetch')) return {};
    const values = new Map(scopesOf(document).flatMap((scope) => [...valuesOf(scope)]));
    const follow = (node: Node | undefined): Node | undefined => (node?.kind === 'variable' ? values.get(node) : node);

    const compare = (target: Node | undefined, column: string | undefined): void => {
      if (target?.kind !== 'variable' || !target.name || !column || essence(target.name) === essence(column)) return;
      if (!isValidVariableName(column)) return;
      report({
        at: target,
        message: `Name ${quote(`$${target.name}`)} after the column that it holds, ${quoteWhole(column)}.`,
      });
    };
    const checkList = ({ items }: NodeOf<'list'>, { callee, arguments: given }: NodeOf<'call'>): void => {
      const run = follow(callee.kind === 'propertyFetch' ? callee.object : given.items[0]?.value);
      const name = calledName(run);
      if (run?.kind !== 'call' || !(isQueryFunction(name) || name === '->query' || name === '->prepare')) return;
      const texts = run.arguments.items.map(({ value }) => textOf(document, follow(value) ?? value));
      const columns = columnsOf(texts.find((text) => isQueryText(text, true)) ?? '');
      items.forEach((item, index) => item?.key === null && compare(item.value, columns[index]));
    };
    return {
      nodes: {
        assign({ operator, left, right }) {
          if (operator !== '=') return;
          if (left.kind === 'list') {
            const fetch = follow(right);
            if (fetch?.kind === 'call' && (FETCHES_BY_PLACE.test(calledName(fetch)) || isPdoFetch(fetch)))
              checkList(left, fetch);
          } else if (right.kind === 'offset' || right.kind === 'propertyFetch') {
            const [row, key] = right.children;
            const fetch = follow(row);
            if (!FETCHES_BY_NAME.test(calledName(fetch)) && !isPdoFetch(fetch)) return;
            const column = key?.kind === 'identifier' ? key.name : key && textOf(document, key);
            if (/^[a-z_]\w*$/i.test(column ?? '')) compare(left, column);
          }
        },
      },
    };
  },
});
