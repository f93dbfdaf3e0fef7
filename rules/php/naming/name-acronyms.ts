import { defineRule, option, quoteWhole } from '../../../src/rule-api.js';
import {
  checkNames,
  describe,
  factsOf,
  kindsOption,
  statesVisibility,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';

const ACRONYM = /([A-Z])([A-Z]+(?![a-z]))/g;

interface NameFacts extends SymbolFacts {
  readonly hasVisibility: boolean;
}

export default defineRule({
  name: 'name-acronyms',
  description:
    'Requires an acronym inside a name to be written as a word, with one capital. It is then clear where each word starts, also where two acronyms meet.',
  language: 'php',
  options: {
    kinds: kindsOption(['classes', 'functions', 'methods']),
    singleLetters: option.boolean(true, 'Allows two capitals in a row where one is a word, as in `getXAxis`.'),
  },
  messages: {
    upperCaseAcronym: (facts: NameFacts & { wanted: string }) =>
      `Write the acronym in the ${describe(facts)} as a word: ${quoteWhole(facts.wanted)}.`,
    adjacentCapitals: (facts: NameFacts) => `Rename the ${describe(facts)} so that no two capitals stand together.`,
  },
  example: { bad: '<?php\nclass PDFInvoice {}\n', good: '<?php\nclass PdfInvoice {}\n' },
  create: (context) =>
    checkNames(context, context.options.kinds, (symbol) => {
      const { kind, name } = symbol;
      if (!/[A-Z]{2}/.test(name)) return undefined;
      // A name in quite another style is for `naming` to report.
      const startsWithCapital = kind === 'classes' || kind === 'namespaces' || kind === 'enumCases';
      if (!startsWithCapital && !/^_*[a-z][a-zA-Z\d]*$/.test(name)) return undefined;
      const spelled = name.replace(ACRONYM, (_, first: string, rest: string) => first + rest.toLowerCase());
      if (spelled === name && context.options.singleLetters) return undefined;
      const facts = { ...factsOf(symbol), hasVisibility: statesVisibility(context.document, symbol) };
      return spelled === name
        ? { id: 'adjacentCapitals', facts }
        : { id: 'upperCaseAcronym', facts: { ...facts, wanted: spelled } };
    }),
});
