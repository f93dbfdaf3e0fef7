import { defineRule, type NodeOf, option, quoteWhole } from '../../../src/rule-api.js';
import { compareText, firstOutOfOrder } from '../../../src/analysis/ordering.js';

type Name = NodeOf<'name'>;
type Parents = 'interfaces' | 'traits';

export default defineRule({
  name: 'sorted-parents',
  description:
    'Requires the interfaces of a class, and each run of its traits, to be sorted. A name is then easy to find in a long list. There is no fix, since a program can see the order, in the members that the class gets and by reflection.',
  language: 'php',
  options: {
    of: option.choices(['interfaces', 'traits'], ['interfaces', 'traits'], 'What to check.'),
    byLength: option.boolean(false, 'Sorts by length in place of the alphabet.'),
    descending: option.boolean(false, 'Reverses the order.'),
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
  },
  messages: {
    notSorted: ({ of, name, previous }: { of: Parents; name: string; previous: string }) =>
      `Sort the ${of}: ${quoteWhole(name)} comes before ${quoteWhole(previous)}.`,
  },
  example: {
    bad: '<?php\nclass Cart implements Priced, Countable {}\n',
    good: '<?php\nclass Cart implements Countable, Priced {}\n',
  },
  create({ options, report }) {
    function check(names: readonly Name[], of: Parents): void {
      if (names.length < 2 || !options.of.includes(of)) return;
      const keyOf = ({ name }: Name): string =>
        of === 'traits' ? name.replace(/^\\/, '') : name.replaceAll('\\', ' ');
      const ascending = (a: Name, b: Name): number =>
        options.byLength ? a.name.length - b.name.length : compareText(keyOf(a), keyOf(b), options.caseSensitive);
      const found = firstOutOfOrder(names, options.descending ? (a, b) => ascending(b, a) : ascending);
      if (found)
        report({
          at: found.item,
          id: 'notSorted',
          facts: { of, name: found.item.name, previous: found.previous.name },
        });
    }

    return {
      nodes: {
        class(node) {
          check(node.classKind === 'interface' ? node.extends : node.implements, 'interfaces');
          let run: Name[] = [];
          for (const member of [...node.members, undefined]) {
            if (member?.kind === 'traitUse') {
              check(member.traits, 'traits');
              run.push(member.traits[0]);
            } else if (run.length > 0) {
              check(run, 'traits');
              run = [];
            }
          }
        },
      },
    };
  },
});
