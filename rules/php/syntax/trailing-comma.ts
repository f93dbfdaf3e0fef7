import {
  defineRule,
  message,
  each,
  insert,
  type Edit,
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

export interface ListFacts {
  readonly list: ListOption;
  /** The kind of the list. For arguments and parameters, that of what they belong to. */
  readonly owner: NodeKind;
  /** The token before the opening bracket. */
  readonly follows: Token;
  /** The arguments of `[$object, 'method']()`. */
  readonly callsArray: boolean;
}

function closerOf(tokens: Tokens, { kind, first, last }: Node): TokenIndex {
  if (kind === 'unset') return tokens.partner(tokens.next(first));
  return kind === 'import' ? tokens.previous(last) : last;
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
  },
  messages: {
    commaOnOneLine: message<ListFacts>('Remove the comma at the end of a list on one line.'),
    missingComma: message<ListFacts & { isSplit: boolean }>('Put a comma after the last item.'),
  },
  example: { bad: '<?php\n$sizes = [\n    36,\n    38\n];\n', good: '<?php\n$sizes = [\n    36,\n    38,\n];\n' },
  create({ document: { tokens }, options, phpVersion, report }) {
    const factsOf = (node: NodeOf<keyof typeof LISTS>, opener: TokenIndex): ListFacts => ({
      list: LISTS[node.kind].option,
      owner: node.kind === 'arguments' || node.kind === 'parameters' ? node.parent!.kind : node.kind,
      callsArray: node.kind === 'arguments' && node.parent!.children[0].kind === 'array',
      follows: tokens.kind(tokens.previous(opener)),
    });
    const check = (node: NodeOf<keyof typeof LISTS>): void => {
      if (node.kind === 'import' && !node.prefix) return;
      const { kind, parent } = node;
      const last = closerOf(tokens, node);
      const [opener, final] = [tokens.partner(last), tokens.previous(last)];
      if (final === opener || tokens.kind(final) === Token.Ellipsis) return;
      if (tokens.kind(final) === Token.Comma) {
        const leavesSlot = tokens.kind(tokens.previous(final)) === Token.Comma;
        if (!options.singleLine || leavesSlot || tokens.line(opener) !== tokens.line(last)) return;
        const fix = (): Edit => remove({ start: tokens.gapBefore(final).start, end: tokens.gapAfter(final).end });
        return report({ at: final, id: 'commaOnOneLine', facts: factsOf(node, opener), fix });
      }
      if (tokens.endLine(final) === tokens.line(last) || phpVersion < LISTS[kind].since) return;
      // `exit` became a function, which takes the comma, in PHP 8.4, and gains nothing by it.
      if (parent!.kind === 'exit') return;
      if (tokens.kind(final) === Token.HeredocEnd && (!options.afterHeredoc || phpVersion < 703)) return;
      report({
        at: final,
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
