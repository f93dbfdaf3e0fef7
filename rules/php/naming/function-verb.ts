import { defineRule, type NodeOf, option, quote, statedVisibility } from '../../../src/rule-api.js';
import { hasParents } from '../../../src/analysis/names/dictated-names.js';
import { loadEnglish } from '../../../src/analysis/names/english.js';
import { lowerWordsOf } from '../../../src/analysis/names/styles.js';
import { checkNames, describe, factsOf, type SymbolFacts } from '../../../src/analysis/names/symbols.js';

/** Nouns that are verbs before a person: `emailOwner`, unlike `emailAddress`. */
const ADDRESSES_SOMEONE =
  /^(?:email|invoice|message|phone|text) (?:admin|author|client|customer|guest|member|owner|student|subscriber|user)s?$/;

/** Words that may be verbs, but not before these: nobody posts a count or logs in a form. */
const NAMES_A_THING = [
  /^(?:main|login|logout|checkout) (?:box|button|content|form|link|menu|nav|navigation|page|screen|url)s?$/,
  /^(?:comment|contact|search|signup|upload) (?:box|button|form)s?$/,
  /^(?:backup|cache|comment|download|login|post|query|search|upload|visit|vote) (?:count|date|id|limit|size|status|title|total|type)s?$/,
];

export default defineRule({
  name: 'function-verb',
  description:
    'Requires the name of a function or method to start with a verb. The name then says what a call does. Only a first word that is clearly not a verb is reported, and not where a parent or an interface may set the name.',
  language: 'php',
  heuristic: true,
  options: { object: option.boolean(false, 'The verb must be followed by a word for what it works on.') },
  messages: {
    missingVerb: (facts: SymbolFacts & { word: string }) =>
      `Start the name of the ${describe(facts)} with a verb, not with ${quote(facts.word)}.`,
    missingObject: (facts: SymbolFacts) => `Add to the name of the ${describe(facts)} what it works on.`,
  },
  example: { bad: '<?php\nfunction daily_sales() {}\n', good: '<?php\nfunction sum_daily_sales() {}\n' },
  prepare: loadEnglish,
  create: (context) =>
    checkNames(context, ['functions', 'methods'], (symbol) => {
      const { document, options, prepared: english } = context;
      const { node } = symbol;
      const mayBeInherited = node.kind === 'method' && hasParents(node.parent as NodeOf<'class'>);
      if (mayBeInherited && statedVisibility(document.tokens, node) !== 'private') return undefined;
      const [first, second, third] = lowerWordsOf(symbol.name);
      if (first === undefined) return undefined;
      // In `orderBy` and `groupAll` the second word shows the first to be a verb.
      const isThing = third === undefined && NAMES_A_THING.some((pair) => pair.test(`${first} ${second}`));
      if ((english.mayBeVerb(first) && !isThing) || second === 'by' || second === 'all') {
        const isBare = options.object && second === undefined;
        return isBare ? { id: 'missingObject', facts: factsOf(symbol) } : undefined;
      }
      if (ADDRESSES_SOMEONE.test(`${first} ${second}`)) return undefined;
      // A word of one or two letters is more likely a vendor's prefix.
      if (first.length <= 2 || !english.isWord(first)) return undefined;
      return { id: 'missingVerb', facts: { ...factsOf(symbol), word: first } };
    }),
});
