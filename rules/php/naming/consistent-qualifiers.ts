import { defineRule, type PhpFile, quote } from '../../../src/rule-api.js';
import { assignedAt, isCount } from '../../../src/analysis/sql/query-calls.js';
import { lowerWordsOf } from '../../../src/analysis/names/styles.js';
import {
  describe,
  factsOf,
  isDictated,
  type NamedSymbol,
  onSymbols,
  type SymbolFacts,
  VARIABLE_KINDS,
} from '../../../src/analysis/names/symbols.js';

/** Each spelling, with its meaning. */
const MEANINGS: ReadonlyMap<string, string> = new Map(
  ['count cnt num number', 'max maximum', 'min minimum', 'sum', 'prev previous', 'curr cur current', 'next'].flatMap(
    (line) => line.split(' ').map((spelling, _, [meaning]) => [spelling, meaning] as const),
  ),
);
const MAY_QUALIFY = /count|cnt|num|max|min|sum|prev|cur|next/i;
/** These mark a count only in a variable that is set from `count()`. */
const MAY_MARK_COUNT = /^(?:n|nb|nr|no|num|number|total|qty|amount)$/;

interface Qualified {
  readonly symbol: NamedSymbol;
  readonly word: string;
  readonly meaning: string;
  readonly place: 'start' | 'end';
}

interface QualifierFacts extends SymbolFacts {
  readonly word: string;
  /** The spelling or the position that the other names have. */
  readonly wanted: string;
  /** One of those names. */
  readonly model: string;
}

function markOfCount(php: PhpFile, symbol: NamedSymbol): Qualified | undefined {
  const first = symbol.variable?.uses.find(({ token }) => token === symbol.token);
  if (!first || !isCount(php, assignedAt(first))) return undefined;
  const words = lowerWordsOf(symbol.name);
  const word = words.length > 1 ? [words[0], words.at(-1)!].find((each) => MAY_MARK_COUNT.test(each)) : undefined;
  return word ? { symbol, word, meaning: 'count', place: word === words[0] ? 'start' : 'end' } : undefined;
}

function qualifierOf(symbol: NamedSymbol): Qualified | undefined {
  const words = MAY_QUALIFY.test(symbol.name) ? lowerWordsOf(symbol.name) : [];
  // `$is_current` asks a question, and `$line_num` is a position, not a count.
  if (words.length < 2 || /^(?:is|has|can|no|do|show|hide|skip|enable|disable|aria)$/.test(words[0])) return undefined;
  if (words[0] === 'number' && words[1] !== 'of') return undefined;
  if (MEANINGS.has(words[0])) return { symbol, word: words[0], meaning: MEANINGS.get(words[0])!, place: 'start' };
  const word = words.at(-1)!;
  const isQualifier = MEANINGS.has(word) && !word.startsWith('num') && !symbol.name.endsWith('md5sum');
  return isQualifier ? { symbol, word, meaning: MEANINGS.get(word)!, place: 'end' } : undefined;
}

/** The first name that has the most common trait. */
function modelOf(names: readonly Qualified[], trait: 'word' | 'place'): Qualified {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name[trait], (counts.get(name[trait]) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return names.find((name) => counts.get(name[trait]) === most)!;
}

export default defineRule({
  name: 'consistent-qualifiers',
  description:
    'Requires one spelling and one position for words such as `count`, `max` and `prev` in the variable names of a file. Related names are then easy to guess and to search for.',
  language: 'php',
  heuristic: true,
  messages: {
    otherSpelling: (facts: QualifierFacts) =>
      `Write ${quote(facts.wanted)} for ${quote(facts.word)} in the ${describe(facts)}, as in ${quote(`$${facts.model}`)}.`,
    otherPosition: (facts: QualifierFacts) =>
      `Put ${quote(facts.word)} at the ${facts.wanted} of the ${describe(facts)}, as in ${quote(`$${facts.model}`)}.`,
  },
  example: {
    bad: '<?php\n$max_weight = 30;\n$length_max = 120;\n',
    good: '<?php\n$max_weight = 30;\n$max_length = 120;\n',
  },
  create({ document, report }) {
    const names: Qualified[] = [];
    const reported = new Set<Qualified>();
    const visitor = onSymbols(document, VARIABLE_KINDS, (symbol) => {
      const qualified = qualifierOf(symbol) ?? markOfCount(document, symbol);
      if (qualified && !isDictated(document, symbol)) names.push(qualified);
    });
    const align = (
      trait: 'word' | 'place',
      belongs: (meaning: string) => boolean,
      pick = (group: Qualified[]): Qualified | undefined => modelOf(group, trait),
    ): void => {
      const group = names.filter(({ meaning }) => belongs(meaning));
      const model = pick(group);
      for (const name of group) {
        if (!model || name[trait] === model[trait] || reported.has(name)) continue;
        reported.add(name);
        const facts = { ...factsOf(name.symbol), word: name.word, wanted: model[trait], model: model.symbol.name };
        report({ at: name.symbol.token, id: trait === 'word' ? 'otherSpelling' : 'otherPosition', facts });
      }
    };
    return {
      ...visitor,
      file() {
        visitor.file!();
        if (names.length < 2) return;
        names.sort((a, b) => a.symbol.token - b.symbol.token);
        for (const wanted of new Set(MEANINGS.values())) align('word', (meaning) => meaning === wanted);
        align('place', (meaning) => meaning === 'count');
        // Where both places occur, the start is the customary one for these.
        align(
          'place',
          (meaning) => meaning !== 'count',
          (group) => group.find(({ place }) => place === 'start'),
        );
      },
    };
  },
});
