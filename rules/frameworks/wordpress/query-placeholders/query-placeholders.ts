import { argumentOf } from '../../../../src/analysis/calls.js';
import { databaseMethodOf } from '../../../../src/analysis/wordpress/database-calls.js';
import { defineRule, message, type NodeOf, option, plural } from '../../../../src/rule-api.js';
import { faultsIn, LINE_MESSAGES, placeholdersIn } from './line-faults.js';
import { type QueryText, readQuery } from './query-text.js';

/** The values come one by one, or in one array. Undefined if some are spread. */
function countValues(values: readonly NodeOf<'argument'>[]): number | undefined {
  const [{ value }] = values;
  const items = values.length === 1 && value.kind === 'array' ? value.items : values;
  return items.some((item) => item?.spread) ? undefined : items.length;
}

function fits({ filled, lists, generatedLists }: QueryText, placeholders: readonly string[], count: number): boolean {
  if (lists > 0 && lists === generatedLists && count === 1) return true;
  const isNumbered = placeholders.every((each) => each.includes('$'));
  return count === placeholders.length - filled || (isNumbered && count === new Set(placeholders).size);
}

export default defineRule({
  name: 'query-placeholders',
  description:
    'Requires the query of `$wpdb->prepare()` to have valid placeholders, quoted as that method expects, and one value for each. A mistake breaks the query, or leaves a value unescaped.',
  language: 'php',
  options: { allowIdentifiers: option.boolean(true, 'Allows `%i`, which needs WordPress 6.2.') },
  messages: {
    ...LINE_MESSAGES,
    quotedList: message<{ inMultiLineString: boolean }>(
      'Fill the list of `IN` with one placeholder for each value, and no quotes: `prepare()` adds them.',
    ),
    identifierList: () => 'Use `%s` or `%d` in the list of `IN`: `%i` is for the name of a table or a column.',
    needless: () => 'Do not call `prepare()` for a query that has no placeholders.',
    noPlaceholders: () => 'Write a placeholder in the query for each value that is passed.',
    noValues: () => 'Pass a value for each placeholder of the query.',
    wrongCount: ({ expected, given }: { expected: number; given: number }) =>
      `Pass one value for each placeholder: the query has ${plural(expected, 'placeholder')}, and the call shows ${plural(given, 'value')}.`,
  },
  example: {
    bad: '<?php\n$sql = $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_name = \'%s\'", $slug );\n',
    good: '<?php\n$sql = $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_name = %s", $slug );\n',
  },
  create: ({ document: php, options, report }) => ({
    nodes: {
      call(node) {
        const argument = databaseMethodOf(php, node) === 'prepare' && argumentOf(node, 0, 'query');
        if (!argument) return;
        const query = readQuery(php, argument);
        if (query.lines.length === 0) return;
        let hasWildcards = false;
        for (const { at, text } of query.lines) {
          for (const fault of faultsIn(text, options.allowIdentifiers)) {
            hasWildcards ||= fault.id.startsWith('wildcards');
            report({ at, ...fault });
          }
        }
        for (const { at, isPartial } of query.quotedLists)
          report({ at, id: 'quotedList', facts: { inMultiLineString: isPartial } });
        for (const at of query.identifierLists) report({ at, id: 'identifierList' });

        const placeholders = query.lines.flatMap(({ text }) => placeholdersIn(text));
        const values = node.arguments.items.filter(({ value }) => value !== argument);
        const afterQuery = php.tokens.next(argument.last);
        if (placeholders.length === 0) {
          if (values.length > 0 && query.lists === 0) report({ at: afterQuery, id: 'noPlaceholders' });
          if (values.length === 0 && !query.hasVariables && !hasWildcards) report({ at: afterQuery, id: 'needless' });
        } else if (values.length === 0) {
          report({ at: node.callee, id: 'noValues' });
        } else {
          const given = countValues(values);
          if (given !== undefined && !fits(query, placeholders, given))
            report({
              at: node.callee,
              id: 'wrongCount',
              facts: { expected: Math.max(0, placeholders.length - query.filled), given },
            });
        }
      },
    },
  }),
});
