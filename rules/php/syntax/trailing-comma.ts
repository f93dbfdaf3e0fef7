import { defineRule, each, insert, type NodeOf, option, remove, Token } from '../../../src/rule-api.js';

/** Each kind of list, with the first PHP that takes a comma at its end and the names in Slevomat's sniffs. */
const LISTS = {
  array: { option: 'arrays', since: 0, sniff: '' },
  list: { option: 'arrays', since: 0, sniff: '' },
  arguments: { option: 'arguments', since: 703, sniff: 'Call' },
  parameters: { option: 'parameters', since: 800, sniff: 'Declaration' },
  closureUses: { option: 'closureUses', since: 800, sniff: 'ClosureUse' },
  match: { option: 'matchArms', since: 800, sniff: '' },
} as const;

const ARRAY_SNIFF = 'SlevomatCodingStandard.Arrays.TrailingArrayComma';
const FUNCTION_SNIFF = 'SlevomatCodingStandard.Functions.RequireTrailingCommaIn';

function codeFor(kind: keyof typeof LISTS): string | undefined {
  if (kind === 'match') return undefined;
  return `${LISTS[kind].sniff === '' ? ARRAY_SNIFF : FUNCTION_SNIFF + LISTS[kind].sniff}.MissingTrailingComma`;
}

export default defineRule({
  name: 'trailing-comma',
  description:
    'Asks for a comma after the last item of a list whose closing bracket stands on a later line, so that a new item changes one line only. It is asked only where the oldest PHP of the project takes it.',
  language: 'php',
  options: {
    arrays: option.boolean(true, 'Checks arrays.'),
    arguments: option.boolean(false, 'Checks the arguments of calls.'),
    parameters: option.boolean(false, 'Checks the parameters of declarations.'),
    closureUses: option.boolean(false, 'Checks the variables that a closure takes in.'),
    matchArms: option.boolean(false, 'Checks the arms of `match`.'),
    afterHeredoc: option.boolean(true, 'Asks for the comma after a heredoc too, from PHP 7.3 on.'),
    singleLine: option.boolean(false, 'Reports the comma at the end of a list that stands on one line.'),
  },
  example: { bad: '<?php\n$sizes = [\n    36,\n    38\n];\n', good: '<?php\n$sizes = [\n    36,\n    38,\n];\n' },
  phpcs: {
    [ARRAY_SNIFF]: { options: { arrays: true }, properties: { enableAfterHeredoc: 'afterHeredoc' } },
    [`${FUNCTION_SNIFF}Call`]: { options: { arguments: true }, properties: { enable: 'arguments' } },
    [`${FUNCTION_SNIFF}Declaration`]: { options: { parameters: true }, properties: { enable: 'parameters' } },
    [`${FUNCTION_SNIFF}ClosureUse`]: { options: { closureUses: true }, properties: { enable: 'closureUses' } },
  },
  create({ document: { tokens }, options, phpVersion, report }) {
    const check = ({ kind, last, parent }: NodeOf<keyof typeof LISTS>): void => {
      const [opener, final] = [tokens.partner(last), tokens.previous(last)];
      if (final === opener || tokens.kind(final) === Token.Ellipsis) return;
      if (tokens.kind(final) === Token.Comma) {
        const leavesSlot = tokens.kind(tokens.previous(final)) === Token.Comma;
        if (!options.singleLine || leavesSlot || tokens.line(opener) !== tokens.line(last)) return;
        const fix = (): ReturnType<typeof remove> =>
          remove({ start: tokens.start(final), end: tokens.gapAfter(final).end });
        return report({ at: final, message: 'Remove the comma at the end of a list on one line.', fix });
      }
      if (tokens.endLine(final) === tokens.line(last) || phpVersion < LISTS[kind].since) return;
      // `exit` became a function, which takes the comma, in PHP 8.4, and gains nothing by it.
      if (parent!.kind === 'exit') return;
      if (tokens.kind(final) === Token.HeredocEnd && (!options.afterHeredoc || phpVersion < 703)) return;
      report({
        at: final,
        message: 'Put a comma after the last item.',
        phpcs: codeFor(kind),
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
