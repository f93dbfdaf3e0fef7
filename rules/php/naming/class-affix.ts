import { defineRule, hasModifier, type NodeOf, option, quote, Token } from '../../../src/rule-api.js';
import {
  describe,
  factsOf,
  type NamedSymbol,
  onSymbols,
  placeOf,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';

interface AffixFacts extends SymbolFacts {
  readonly affix: string;
  /** The name has the affix, but in another letter case. */
  readonly differsInCase: boolean;
}

export default defineRule({
  name: 'class-affix',
  description:
    'Requires a set prefix or suffix in the names of abstract classes, interfaces, traits and exceptions. A reader then sees what kind of type a name is without opening its file.',
  language: 'php',
  options: {
    abstractPrefix: option.string('', 'What the name of an abstract class starts with.'),
    abstractSuffix: option.string('', 'What the name of an abstract class ends with.'),
    interfaceSuffix: option.string('', 'What the name of an interface ends with.'),
    traitSuffix: option.string('', 'What the name of a trait ends with.'),
    exceptionSuffix: option.string('', 'What the name of a class that extends an exception ends with.'),
    ignore: option.pattern('', 'Matches names that need none of these.'),
  },
  messages: {
    missingPrefix: (facts: AffixFacts) => `Start the name of the ${describe(facts)} with ${quote(facts.affix)}.`,
    missingSuffix: (facts: AffixFacts) => `End the name of the ${describe(facts)} with ${quote(facts.affix)}.`,
  },
  example: {
    options: { interfaceSuffix: 'Interface' },
    bad: '<?php\ninterface Carrier {}\n',
    good: '<?php\ninterface CarrierInterface {}\n',
  },
  create({ document, options, report }) {
    const check = (symbol: NamedSymbol, key: Exclude<keyof typeof options, 'ignore'>): void => {
      const isPrefix = key === 'abstractPrefix';
      const hasAffix = (name: string, affix: string): boolean =>
        isPrefix ? name.startsWith(affix) : name.endsWith(affix);
      if (hasAffix(symbol.name, options[key])) return;
      const affix = options[key];
      const differsInCase = hasAffix(symbol.name.toLowerCase(), affix.toLowerCase());
      report({
        at: placeOf(document, symbol),
        id: isPrefix ? 'missingPrefix' : 'missingSuffix',
        facts: { ...factsOf(symbol), affix, differsInCase },
      });
    };
    return onSymbols(document, ['classes'], (symbol) => {
      const node = symbol.node as NodeOf<'class'>;
      if (options.ignore !== '' && new RegExp(options.ignore).test(symbol.name)) return;
      if (node.classKind === 'interface') return check(symbol, 'interfaceSuffix');
      if (node.classKind === 'trait') return check(symbol, 'traitSuffix');
      if (hasModifier(document.tokens, node, Token.Abstract)) {
        check(symbol, 'abstractPrefix');
        check(symbol, 'abstractSuffix');
      }
      if (node.extends[0]?.name.endsWith('Exception')) check(symbol, 'exceptionSuffix');
    });
  },
});
