import { defineRule, type Expression, option, type PhpFile, quote } from '../../../src/rule-api.js';
import { loopDrivenBy } from '../../../src/analysis/variables/loops.js';
import { isQueryText } from '../../../src/analysis/sql/recognition.js';
import { textOf } from '../../../src/analysis/sql/spelling.js';
import { calledFunctionOrMethod } from '../../../src/analysis/calls.js';
import { assignedAt, isCount, isQueryFunction } from '../../../src/analysis/sql/query-calls.js';
import {
  checkNames,
  describe,
  factsOf,
  type NamedSymbol,
  type SymbolFacts,
  VARIABLE_KINDS,
} from '../../../src/analysis/names/symbols.js';

/** `$tmpDir` names a temporary folder, and need not be a temporary variable. */
const CALLS_ITSELF_TEMPORARY =
  /^(?:te?mp|temporary)(?![a-z])(?!_?(?:[dD]ir|[fF]older|[fF]ile|[pP]ath))|[a-z]Te?mp$|_te?mp$/;
const NAMED_FOR_SQL = /sql|query|qry|stmt|^q$/i;

/** Classes of all kinds have a method `query`, so there the argument must show that it is SQL. */
function runsQuery(php: PhpFile, value: Expression): boolean {
  const name = calledFunctionOrMethod(php, value);
  if (name !== '->query' || value.kind !== 'call') return isQueryFunction(name);
  const argument = value.arguments.items[0]?.value;
  if (argument?.kind !== 'variable') return !!argument && isQueryText(textOf(php, argument));
  return /^(?:query|sql)$|[a-z_](?:Query|Sql)$/.test(argument.name ?? '') && !/xpath/i.test(php.text(value.callee));
}

/** A scope that needs two at once names the second after the first: `$countQuery` beside `$query`. */
function isNamed({ name, scope }: NamedSymbol, wanted: string): boolean {
  return name === wanted || (name.toLowerCase().includes(wanted.toLowerCase()) && !!scope?.variables.has(wanted));
}

interface RoleFacts extends SymbolFacts {
  /** The name, prefix or suffix. */
  readonly wanted: string;
}

export default defineRule({
  name: 'variable-role-name',
  description:
    'Requires a set name, prefix or suffix for a count, a temporary, a global, the text of a query or its result. A reader then knows the role of such a variable from its name.',
  language: 'php',
  heuristic: true,
  options: {
    countSuffix: option.string('', 'The ending for what `count()` gives, and for names that end in `Count`.'),
    temporaryPrefix: option.string('', 'The start for variables that call themselves `tmp` or `temp`.'),
    globalPrefix: option.string('', 'The start for variables that are reached with `global` or `$GLOBALS`.'),
    query: option.string('', 'The name for the text of an SQL query.'),
    result: option.string('', 'The name for what running a query gives.'),
  },
  messages: {
    globalPrefix: (facts: RoleFacts) => `Start the name of the ${describe(facts)} with ${quote(facts.wanted)}.`,
    temporaryPrefix: (facts: RoleFacts) =>
      `The ${describe(facts)} is temporary: start its name with ${quote(facts.wanted)}.`,
    countSuffix: (facts: RoleFacts) => `The ${describe(facts)} is a count: end its name with ${quote(facts.wanted)}.`,
    queryName: (facts: RoleFacts) => `The ${describe(facts)} holds a query: name it ${quote(`$${facts.wanted}`)}.`,
    resultName: (facts: RoleFacts) =>
      `The ${describe(facts)} holds the result of a query: name it ${quote(`$${facts.wanted}`)}.`,
  },
  example: {
    options: { query: 'query' },
    bad: "<?php\n$text = 'SELECT id FROM parcels';\n",
    good: "<?php\n$query = 'SELECT id FROM parcels';\n",
  },
  create(context) {
    const { document } = context;
    const { countSuffix, temporaryPrefix, globalPrefix, query, result } = context.options;
    return checkNames(context, VARIABLE_KINDS, (symbol) => {
      const { name, kind, variable } = symbol;
      if (kind === 'globals' && !name.startsWith(globalPrefix)) {
        return { id: 'globalPrefix', facts: { ...factsOf(symbol), wanted: globalPrefix } };
      }
      if (!name.startsWith(temporaryPrefix) && kind === 'variables' && CALLS_ITSELF_TEMPORARY.test(name)) {
        return { id: 'temporaryPrefix', facts: { ...factsOf(symbol), wanted: temporaryPrefix } };
      }
      const first = variable?.uses.find(({ token }) => token === symbol.token);
      const value = first && !loopDrivenBy(first) ? assignedAt(first) : undefined;
      if (!name.endsWith(countSuffix) && (/[a-z\d]Count$/.test(name) || isCount(document, value))) {
        return { id: 'countSuffix', facts: { ...factsOf(symbol), wanted: countSuffix } };
      }
      if (!value || kind === 'globals') return undefined;
      if (query !== '' && isQueryText(textOf(document, value), NAMED_FOR_SQL.test(name)) && !isNamed(symbol, query)) {
        return { id: 'queryName', facts: { ...factsOf(symbol), wanted: query } };
      }
      const isResult = result !== '' && runsQuery(document, value) && !isNamed(symbol, result);
      return isResult ? { id: 'resultName', facts: { ...factsOf(symbol), wanted: result } } : undefined;
    });
  },
});
