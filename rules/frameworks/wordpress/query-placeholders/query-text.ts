// Reads the first argument of `prepare()`, which may be built from several strings and calls.
import { argumentOf, calledFunction, positionalValues } from '../../../../src/analysis/calls.js';
import { interpolatesDatabaseMember } from '../../../../src/analysis/wordpress/database-calls.js';
import { type Node, type NodeOf, type PhpFile, type Span, stringValue, visit } from '../../../../src/rule-api.js';

/** What one string has on one line. */
export interface QueryLine {
  readonly at: Span;
  /** Without variables, and without the backslashes before quotes and dollar signs. */
  readonly text: string;
  /** The string starts or ends on another line. */
  readonly isPartial: boolean;
}

export interface QueryText {
  readonly lines: QueryLine[];
  hasVariables: boolean;
  /** How many placeholders `sprintf()` fills before `prepare()` sees them. */
  filled: number;
  /** How many `IN (...)` get their placeholders from a call, and how many of those calls we understand. */
  lists: number;
  generatedLists: number;
  /** The lines that open a quote before such a call. */
  readonly quotedLists: QueryLine[];
  /** Each `'%i'` that such a call repeats. */
  readonly identifierLists: Node[];
}

function linesOf(php: PhpFile, node: NodeOf<'string' | 'interpolated'>): QueryLine[] {
  const { source, tokens } = php;
  const { start, end } = php.span(node);
  const pieces: Span[] =
    node.kind === 'string'
      ? [{ start: source.text.indexOf(source.text[end - 1], start) + 1, end: end - 1 }]
      : node.parts.filter(({ kind }) => kind === 'stringText').map(({ first }) => tokens.span(first));
  const isPartial = source.lineAt(start) !== source.lineAt(end - 1);
  const lines = new Map<number, QueryLine>();
  for (const piece of pieces) {
    for (const { 0: text, index } of source.text.slice(piece.start, piece.end).matchAll(/[^\r\n]+/g)) {
      const from = piece.start + index;
      const line = source.lineAt(from);
      const before = lines.get(line);
      lines.set(line, {
        at: { start: before?.at.start ?? from, end: from + text.length },
        text: (before?.text ?? '') + text.replace(/\\(["'$])/g, '$1'),
        isPartial,
      });
    }
  }
  return [...lines.values()];
}

/** The value that `implode( ',', array_fill( 0, $count, '%d' ) )` repeats. */
function repeatedValueOf(php: PhpFile, node: Node): Node | undefined {
  if (node.kind !== 'call' || calledFunction(php, node) !== 'implode') return undefined;
  const separator = argumentOf(node, 0, 'separator');
  const array = argumentOf(node, 1, 'array');
  if (!separator || stringValue(php.tokens, separator)?.trim() !== ',') return undefined;
  return array?.kind === 'call' && calledFunction(php, array) === 'array_fill'
    ? argumentOf(array, 2, 'value')
    : undefined;
}

export function readQuery(php: PhpFile, root: Node): QueryText {
  const { tokens } = php;
  const query: QueryText = {
    lines: [],
    hasVariables: false,
    filled: 0,
    lists: 0,
    generatedLists: 0,
    quotedLists: [],
    identifierLists: [],
  };

  function generatesList(node: Node): boolean {
    const value = repeatedValueOf(php, node);
    const placeholder = (value && stringValue(tokens, value)) ?? '';
    if (placeholder === '%i') query.identifierLists.push(value!);
    return /^%[dfFs]$/.test(placeholder);
  }

  function readFormatted(call: NodeOf<'call'>): void {
    const [format, ...values] = positionalValues(call) ?? [];
    if (!format) return;
    const known = query.lines.length;
    visit(format, enter);
    for (const { text } of query.lines.slice(known)) query.lists += text.match(/\sIN\s*\(\s*%s\s*\)/gi)?.length ?? 0;
    query.filled += values.length;
    query.generatedLists += values.filter(generatesList).length;
  }

  /** Whether the call makes the placeholders of a list that the text before it opens. */
  function readJoined(call: Node): boolean {
    const line = query.lines.at(-1);
    const opening = line && /\sIN\s*\(\s*(["']?)$/i.exec(line.text);
    if (!opening) return false;
    // Only the string's own quote and the `.` stand between them, unlike in `esc_sql( implode() )`.
    const followsText = tokens.end(tokens.previous(tokens.previous(call.first))) === line.at.end + 1;
    if (opening[1] && followsText) query.quotedLists.push(line);
    if (!generatesList(call)) return false;
    query.lists++;
    query.generatedLists++;
    return true;
  }

  function enter(node: Node): boolean {
    if (node.kind === 'variable') query.hasVariables ||= node.name !== 'wpdb';
    else if (node.kind === 'interpolation') {
      query.hasVariables ||= !interpolatesDatabaseMember(php, node);
      return false;
    } else if (node.kind === 'string' || node.kind === 'interpolated')
      for (const line of linesOf(php, node)) query.lines.push(line);
    else if (node.kind === 'call') {
      const name = calledFunction(php, node);
      if (name === 'implode') return !readJoined(node);
      if (name === 'sprintf') readFormatted(node);
      return name !== 'sprintf';
    }
    return true;
  }

  visit(root, enter);
  return query;
}
