import { constantsOf, type DeclaredName } from '../../../src/analysis/names/declared-names.js';
import { defineRule, each, option, quote, type Statement } from '../../../src/rule-api.js';

/** People sort `get_a` and `getaway`, and `ITEM_2` and `ITEM_10`, either way. */
function isClearlyBefore(name: string, other: string): boolean {
  const spellings = [
    (text: string) => text,
    (text: string) => text.replaceAll('_', ''),
    (text: string) => text.replace(/\d+/g, (digits) => digits.padStart(9, '0')),
  ];
  return spellings.every((spell) => spell(name.toLowerCase()) < spell(other.toLowerCase()));
}

export default defineRule({
  name: 'alphabetical-declarations',
  description:
    'Requires alphabetical order among the variables of a `global` statement, constants defined on adjacent lines, and the functions of a file. A name is quicker to find in a sorted list. Only the first name out of order in each group is reported.',
  language: 'php',
  options: {
    kinds: option.choices(
      ['globals', 'constants', 'functions'],
      ['globals', 'constants', 'functions'],
      'What to check.',
    ),
  },
  messages: {
    outOfOrder: ({ name, previous }: { name: string; previous: string }) =>
      `Put ${quote(name)} before ${quote(previous)}.`,
  },
  example: { bad: '<?php\nglobal $user, $cart;\n', good: '<?php\nglobal $cart, $user;\n' },
  create({ document, options: { kinds }, report }) {
    const check = (names: readonly DeclaredName[]): void => {
      const index = names.findIndex(({ name }, at) => at > 0 && isClearlyBefore(name, names[at - 1].name));
      if (index > 0)
        report({
          at: names[index].at,
          id: 'outOfOrder',
          facts: { name: names[index].name, previous: names[index - 1].name },
        });
    };
    const checkConstants = (statements: readonly Statement[]): void => {
      let group: DeclaredName[] = [];
      statements.forEach((statement, index) => {
        const constants = constantsOf(document, statement);
        const isSeparated = (): boolean =>
          document.tokens.line(statement.first) > document.tokens.line(statements[index - 1].last) + 1;
        // A constant that is made from the one before it has to follow it.
        const dependsOnLast = (): boolean => document.text(statement).split(/\W+/).includes(group.at(-1)!.name);
        if (group.length > 0 && (constants.length === 0 || isSeparated() || dependsOnLast())) {
          check(group);
          group = [];
        }
        group.push(...constants);
      });
      check(group);
    };
    return {
      nodes: {
        global({ variables }) {
          if (kinds.includes('globals')) check(variables.map((at) => ({ name: document.text(at), at })));
        },
        ...each(['program', 'namespace', 'block'], ({ kind, statements }) => {
          if (kinds.includes('constants')) checkConstants(statements);
          if (kind === 'block' || !kinds.includes('functions')) return;
          check(
            statements.flatMap((statement) =>
              statement.kind === 'function' ? { name: statement.name.name, at: statement.name } : [],
            ),
          );
        }),
      },
    };
  },
});
