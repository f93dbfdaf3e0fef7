import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { databaseMethodOf, interpolatesDatabaseMember } from '../../../src/analysis/wordpress/database-calls.js';
import { defineRule, isKind, type Node, type PhpFile, quote, type Span, visit } from '../../../src/rule-api.js';

interface Unprepared {
  readonly code: string;
  /** An earlier part of the same query is a call of `prepare()` or the like. */
  readonly followsQueryCall: boolean;
}

const QUERY_METHODS = new Set(['get_col', 'get_results', 'get_row', 'get_var', 'prepare', 'query']);
const SAFE_RESULT = new Set(['absint', 'count', 'esc_sql', 'floatval', 'intval', 'like_escape']);
/** Their results are as safe as their arguments. */
const FORMATTING = new Set([
  'antispambot',
  'array_fill',
  'ent2ncr',
  'implode',
  'join',
  'nl2br',
  'sprintf',
  'vsprintf',
  'wp_sprintf',
]);
const SAFE_CASTS = ['bool', 'float', 'int', 'unset'];
const PLAIN_OPERATORS = ['.', '+', '-', '*', '/', '%', '**'];

const isDatabase = (node: Node): boolean => node.kind === 'variable' && node.name === 'wpdb';
const isDatabaseMember = (node: Node): boolean =>
  node.kind === 'propertyFetch' ? isDatabase(node.object) : node.kind === 'staticFetch' && isDatabase(node.class);

/** `(int) $a` or `(int) $a['id']`. */
function isCastToNumber(node: Node): boolean {
  let operand = node;
  while (operand.parent!.kind === 'offset' && operand.parent!.first === operand.first) operand = operand.parent!;
  const outer = operand.parent!;
  return node.kind === 'variable' && outer.kind === 'cast' && SAFE_CASTS.includes(outer.type);
}

/** Whether a node adds nothing to the query but what its children hold. */
function passesOn(php: PhpFile, node: Node): boolean {
  if (node.kind === 'binary' || node.kind === 'unary') return PLAIN_OPERATORS.includes(node.operator);
  if (node.kind === 'call') return isDatabaseMember(node.callee) || FORMATTING.has(calledFunction(php, node));
  if (node.kind === 'name') return node.parent!.kind === 'call' && passesOn(php, node.parent!);
  if (node.kind === 'entry') return node.key === null;
  return isKind(
    node,
    'argument',
    'arguments',
    'cast',
    'interpolated',
    'number',
    'offset',
    'parenthesized',
    'string',
    'stringText',
    'update',
  );
}

/** The tokens that make a node unsafe, of which each can be on a line of its own. */
function placesOf({ tokens }: PhpFile, node: Node): Span[] {
  if (node.kind === 'ternary') return [tokens.span(node.question), tokens.span(node.colon)];
  if (node.kind === 'binary' || node.kind === 'assign') return [tokens.span(node.operatorToken)];
  if (node.kind === 'entry') return [tokens.span(tokens.next(node.key!.last))];
  return isKind(node, 'call', 'propertyFetch', 'staticFetch') ? [] : [tokens.span(node.first)];
}

export default defineRule({
  name: 'prepared-query',
  description:
    'Requires the queries of `$wpdb` to be fixed text, with values passed through the placeholders of `prepare()`. Anything else may let in SQL injection. Table names of `$wpdb`, variables cast to a number and calls such as `absint()` and `esc_sql()` are accepted.',
  language: 'php',
  messages: {
    unprepared: ({ code }: Unprepared) =>
      `Do not build the query from ${quote(code)}: pass values through placeholders of \`$wpdb->prepare()\`.`,
    interpolated: ({ code }: Unprepared) =>
      `Replace ${quote(code)} in the query with a placeholder of \`$wpdb->prepare()\`.`,
  },
  example: {
    bad: '<?php\n$wpdb->query( "DELETE FROM $wpdb->posts WHERE ID = $id" );\n',
    good: '<?php\n$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->posts WHERE ID = %d", $id ) );\n',
  },
  create({ document: php, source, report }) {
    function checkQuery(query: Node): void {
      let followsQueryCall = false;
      // The outermost unsafe value gets one finding for each of its lines.
      let value: { readonly node: Node; readonly code: string; readonly lines: Set<number> } | undefined;
      visit(query, (node) => {
        if (node.kind === 'interpolation') {
          if (!interpolatesDatabaseMember(php, node))
            report({ at: node, id: 'interpolated', facts: { code: php.text(node), followsQueryCall } });
          return false;
        }
        if (node.kind === 'call' && isDatabaseMember(node.callee) && QUERY_METHODS.has(databaseMethodOf(php, node))) {
          followsQueryCall = true;
          return false;
        }
        if (
          isDatabase(node) ||
          isDatabaseMember(node) ||
          isCastToNumber(node) ||
          SAFE_RESULT.has(calledFunction(php, node))
        )
          return false;
        if (passesOn(php, node)) return true;
        if (!value || node.first > value.node.last) value = { node, code: php.text(node), lines: new Set() };
        const { code, lines } = value;
        for (const at of placesOf(php, node)) {
          const line = source.lineAt(at.start);
          if (!lines.has(line)) report({ at, id: 'unprepared', facts: { code, followsQueryCall } });
          lines.add(line);
        }
        return true;
      });
    }

    return {
      nodes: {
        call(node) {
          if (!QUERY_METHODS.has(databaseMethodOf(php, node))) return;
          const first = node.arguments.items.at(0);
          const query = first?.spread ? first.value : argumentOf(node, 0, 'query');
          if (query) checkQuery(query);
        },
      },
    };
  },
});
