import { defineRule, message, each, insert, type NodeOf, option, remove, Token } from '../../../src/rule-api.js';

/** Each kind of list, with the first PHP that accepts a comma at its end. */
const LISTS = {
  array: { option: 'arrays', since: 0 },
  list: { option: 'arrays', since: 0 },
  arguments: { option: 'arguments', since: 703 },
  parameters: { option: 'parameters', since: 800 },
  closureUses: { option: 'closureUses', since: 800 },
  match: { option: 'matchArms', since: 800 },
} as const;

type ListOption = (typeof LISTS)[keyof typeof LISTS]['option'];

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
    afterHeredoc: option.boolean(true, 'Requires the comma after a heredoc too, from PHP 7.3 on.'),
    singleLine: option.boolean(false, 'Reports the comma at the end of a list that is on one line.'),
  },
  messages: {
    commaOnOneLine: () => 'Remove the comma at the end of a list on one line.',
    missingComma: message<{ list: ListOption }>('Put a comma after the last item.'),
  },
  example: { bad: '<?php\n$sizes = [\n    36,\n    38\n];\n', good: '<?php\n$sizes = [\n    36,\n    38,\n];\n' },
  create({ document: { tokens }, options, phpVersion, report }) {
    const check = ({ kind, last, parent }: NodeOf<keyof typeof LISTS>): void => {
      const [opener, final] = [tokens.partner(last), tokens.previous(last)];
      if (final === opener || tokens.kind(final) === Token.Ellipsis) return;
      if (tokens.kind(final) === Token.Comma) {
        const leavesSlot = tokens.kind(tokens.previous(final)) === Token.Comma;
        if (!options.singleLine || leavesSlot || tokens.line(opener) !== tokens.line(last)) return;
        const fix = (): ReturnType<typeof remove> =>
          remove({ start: tokens.start(final), end: tokens.gapAfter(final).end });
        return report({ at: final, id: 'commaOnOneLine', fix });
      }
      if (tokens.endLine(final) === tokens.line(last) || phpVersion < LISTS[kind].since) return;
      // `exit` became a function, which takes the comma, in PHP 8.4, and gains nothing by it.
      if (parent!.kind === 'exit') return;
      if (tokens.kind(final) === Token.HeredocEnd && (!options.afterHeredoc || phpVersion < 703)) return;
      report({
        at: final,
        id: 'missingComma',
        facts: { list: LISTS[kind].option },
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
