import {
  defineRule,
  message,
  each,
  insert,
  type Node,
  type NodeKind,
  type NodeOf,
  option,
  remove,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

/** Each kind of list, with the first PHP that accepts a comma at its end. */
const LISTS = {
  array: { option: 'arrays', since: 0 },
  list: { option: 'arrays', since: 0 },
  arguments: { option: 'arguments', since: 703 },
  parameters: { option: 'parameters', since: 800 },
  closureUses: { option: 'closureUses', since: 800 },
  match: { option: 'matchArms', since: 800 },
  isset: { option: 'issetAndUnset', since: 703 },
  unset: { option: 'issetAndUnset', since: 703 },
  import: { option: 'groupImports', since: 702 },
} as const;

type ListOption = (typeof LISTS)[keyof typeof LISTS]['option'];

/** Where a list that spans lines has its closing bracket: on the line where its last item ends, or below. */
type Layout = 'one-line' | 'closer-beside' | 'closer-below';

export interface ListFacts {
  readonly list: ListOption;
  /** The kind of the list. For arguments and parameters, that of what they belong to. */
  readonly owner: NodeKind;
  /** The token before the opening bracket. */
  readonly follows: Token;
  /** The arguments of `[$object, 'method']()`. */
  readonly callsArray: boolean;
  readonly layout: Layout;
}

function closerOf(tokens: Tokens, { kind, first, last }: Node): TokenIndex {
  if (kind === 'unset') return tokens.partner(tokens.next(first));
  return kind === 'import' ? tokens.previous(last) : last;
}

function layoutOf(tokens: Tokens, closer: TokenIndex): Layout {
  if (tokens.line(tokens.partner(closer)) === tokens.line(closer)) return 'one-line';
  return tokens.endLine(tokens.previous(closer)) === tokens.line(closer) ? 'closer-beside' : 'closer-below';
}

/** The list has a line break other than those of a comment or a heredoc at its end. */
function isSplit(tokens: Tokens, closer: TokenIndex): boolean {
  const opener = tokens.partner(closer);
  for (let token = closer - 1; token > opener; token--) {
    if (tokens.partner(token) > opener) token = tokens.partner(token);
    else if (tokens.kind(token) === Token.Whitespace && tokens.kind(token - 1) !== Token.HeredocEnd)
      if (tokens.line(token) !== tokens.line(token + 1)) return true;
  }
  return false;
}

export default defineRule({
  name: 'trailing-comma',
  description:
    'Requires a comma after the last item of a list whose closing bracket is on a later line. Adding an item then changes one line only. It is required only where the oldest PHP of the project accepts it.',
  language: 'php',
  options: {
    arrays: option.boolean(true, 'Checks arrays.'),
    arguments: option.boolean(false, 'Checks the arguments of calls.'),
    parameters: option.boolean(false, 'Checks the parameters of declarations.'),
    closureUses: option.boolean(false, 'Checks the variables that a closure takes in.'),
    matchArms: option.boolean(false, 'Checks the arms of `match`.'),
    issetAndUnset: option.boolean(false, 'Checks the variables of `isset` and `unset`.'),
    groupImports: option.boolean(false, 'Checks the names in the braces of an import.'),
    afterHeredoc: option.boolean(true, 'Requires the comma after a heredoc too, from PHP 7.3 on.'),
    singleLine: option.boolean(false, 'Reports the comma at the end of a list that is on one line.'),
    keepPadding: option.boolean(false, 'Keeps the space before the closing bracket when that comma is removed.'),
    requireOnOneLine: option.boolean(false, 'Requires the comma in a list that is on one line.'),
    multiLine: option.choice(
      ['closer-below', 'always', 'never'],
      'closer-below',
      'When a list that spans lines takes the comma. `always` asks for it right before the closing bracket too.',
    ),
  },
  messages: {
    unwantedComma: message<ListFacts>('Remove the comma after the last item.'),
    commaOnOneLine: message<ListFacts>('Remove the comma at the end of a list on one line.'),
    missingComma: message<ListFacts & { isSplit: boolean }>('Put a comma after the last item.'),
  },
  example: { bad: '<?php\n$sizes = [\n    36,\n    38\n];\n', good: '<?php\n$sizes = [\n    36,\n    38,\n];\n' },
  create({ document: { tokens }, source, options, phpVersion, report }) {
    const factsOf = (node: NodeOf<keyof typeof LISTS>, opener: TokenIndex): ListFacts => ({
      list: LISTS[node.kind].option,
      owner: node.kind === 'arguments' || node.kind === 'parameters' ? node.parent!.kind : node.kind,
      callsArray: node.kind === 'arguments' && node.parent!.children[0].kind === 'array',
      follows: tokens.kind(tokens.previous(opener)),
      layout: layoutOf(tokens, tokens.partner(opener)),
    });
    const isRequired: Record<Layout, boolean> = {
      'one-line': options.requireOnOneLine,
      'closer-beside': options.multiLine === 'always',
      'closer-below': options.multiLine !== 'never',
    };
    const check = (node: NodeOf<keyof typeof LISTS>): void => {
      if (node.kind === 'import' && !node.prefix) return;
      const { kind, parent } = node;
      const last = closerOf(tokens, node);
      const [opener, final] = [tokens.partner(last), tokens.previous(last)];
      if (final === opener || tokens.kind(final) === Token.Ellipsis) return;
      const layout = layoutOf(tokens, last);
      if (tokens.kind(final) === Token.Comma) {
        const isOneLine = layout === 'one-line';
        const isForbidden = isOneLine ? options.singleLine && !options.requireOnOneLine : options.multiLine === 'never';
        const leavesSlot = tokens.kind(tokens.previous(final)) === Token.Comma;
        if (!isForbidden || leavesSlot) return;
        const start = tokens.startsLine(final) ? tokens.start(final) : tokens.gapBefore(final).start;
        const end = isOneLine && !options.keepPadding ? tokens.gapAfter(final).end : tokens.end(final);
        const id = isOneLine ? 'commaOnOneLine' : 'unwantedComma';
        return report({ at: final, id, facts: factsOf(node, opener), fix: () => remove({ start, end }) });
      }
      if (!isRequired[layout] || phpVersion < LISTS[kind].since) return;
      // `exit` became a function, which takes the comma, in PHP 8.4, and gains nothing by it.
      if (parent!.kind === 'exit') return;
      if (tokens.kind(final) === Token.HeredocEnd && (!options.afterHeredoc || phpVersion < 703)) return;
      report({
        // A string may span lines, and the comma belongs on its last.
        at: { start: Math.max(tokens.start(final), source.lineStart(tokens.endLine(final))), end: tokens.end(final) },
        id: 'missingComma',
        facts: { ...factsOf(node, opener), isSplit: isSplit(tokens, last) },
        fix: () => insert(tokens.end(final), ','),
      });
    };
    const kinds = Object.keys(LISTS) as (keyof typeof LISTS)[];
    return {
      nodes: each(
        kinds.filter((kind) => options[LISTS[kind].option]),
        check,
      ),
    };
  },
});
