import { defineRule, hasModifier, type NodeOf, option, quote, Token } from '../../../src/rule-api.js';
import { describe, type NamedSymbol, onSymbols, placeOf } from '../../../src/analysis/names/symbols.js';

const SNIFFS = {
  abstractPrefix: 'Generic.NamingConventions.AbstractClassNamePrefix',
  interfaceSuffix: 'Generic.NamingConventions.InterfaceNameSuffix',
  traitSuffix: 'Generic.NamingConventions.TraitNameSuffix',
};

export default defineRule({
  name: 'class-affix',
  description: 'Marks abstract classes, interfaces, traits and exceptions by the start or the end of their names.',
  language: 'php',
  options: {
    abstractPrefix: option.string('', 'What the name of an abstract class starts with.'),
    abstractSuffix: option.string('', 'What the name of an abstract class ends with.'),
    interfaceSuffix: option.string('', 'What the name of an interface ends with.'),
    traitSuffix: option.string('', 'What the name of a trait ends with.'),
    exceptionSuffix: option.string('', 'What the name of a class that extends an exception ends with.'),
    ignore: option.pattern('', 'Matches names that need none of these.'),
  },
  example: {
    options: { interfaceSuffix: 'Interface' },
    bad: '<?php\ninterface Carrier {}\n',
    good: '<?php\ninterface CarrierInterface {}\n',
  },
  phpcs: {
    [SNIFFS.abstractPrefix]: { options: { abstractPrefix: 'Abstract' } },
    [SNIFFS.interfaceSuffix]: { options: { interfaceSuffix: 'Interface' } },
    [SNIFFS.traitSuffix]: { options: { traitSuffix: 'Trait' } },
  },
  create({ document, options, report }) {
    const demand = (symbol: NamedSymbol, key: Exclude<keyof typeof options, 'ignore'>): void => {
      const isPrefix = key === 'abstractPrefix';
      const carries = (name: string, affix: string): boolean =>
        isPrefix ? name.startsWith(affix) : name.endsWith(affix);
      if (carries(symbol.name, options[key])) return;
      const sniff = (SNIFFS as Partial<Record<string, string>>)[key];
      const sniffObjects = sniff && !carries(symbol.name.toLowerCase(), options[key].toLowerCase());
      report({
        at: placeOf(document, symbol),
        message: `${isPrefix ? 'Start' : 'End'} the name of the ${describe(symbol)} with ${quote(options[key])}.`,
        phpcs: sniffObjects ? `${sniff}.Missing` : undefined,
      });
    };
    return onSymbols(document, ['classes'], (symbol) => {
      const node = symbol.node as NodeOf<'class'>;
      if (options.ignore !== '' && new RegExp(options.ignore).test(symbol.name)) return;
      if (node.classKind === 'interface') return demand(symbol, 'interfaceSuffix');
      if (node.classKind === 'trait') return demand(symbol, 'traitSuffix');
      if (hasModifier(document.tokens, node, Token.Abstract)) {
        demand(symbol, 'abstractPrefix');
        demand(symbol, 'abstractSuffix');
      }
      if (node.extends[0]?.name.endsWith('Exception')) demand(symbol, 'exceptionSuffix');
    });
  },
});
