import { defineRule, quote } from '../../../src/rule-api.js';
import { type English, loadEnglish } from '../../../src/analysis/names/english.js';
import {
  checkNames,
  describe,
  factsOf,
  kindsOption,
  type SymbolFacts,
  VARIABLE_KINDS,
} from '../../../src/analysis/names/symbols.js';

const LONGEST_NAME = 40;
const SHORT_WORDS = ['by', 'of', 'to', 'id', 'db', 'max', 'min', 'num', 'zip', 'html', 'json', 'sql'];
const COMMON_VERB =
  /^(get|set|is|has|add|build|calculate|check|clear|create|delete|fetch|find|load|parse|print|read|remove|render|save|send|show|update|validate|write)(.+)$/;

/** Into as few everyday words as can be. */
function split(english: English, text: string): string[] | undefined {
  const bestUpTo: (string[] | undefined)[] = [[]];
  for (let end = 2; end <= text.length; end++) {
    for (let start = 0; start < end - 1; start++) {
      const before = bestUpTo[start];
      const word = text.slice(start, end);
      if (!before || before.length + 1 >= (bestUpTo[end]?.length ?? Infinity)) continue;
      if (SHORT_WORDS.includes(word) || english.isEverydayWord(word)) bestUpTo[end] = [...before, word];
    }
  }
  return bestUpTo[text.length];
}

/** As in `orderhistory`. */
function nounPair(english: English, name: string): string[] | undefined {
  const words = split(english, name);
  return words?.length === 2 && english.isUsualNoun(words[0]) && words[1].length > 4 ? words : undefined;
}

/** As in `getorderlines`. */
function wordsOfCallable(english: English, name: string): string[] | undefined {
  const [, verb, rest] = COMMON_VERB.exec(name) ?? [];
  const words = rest && !english.isWord(rest) ? split(english, rest) : undefined;
  return words ? [verb, ...words] : nounPair(english, name);
}

/** As in `$parcelid`. */
function wordsOfVariable(english: English, name: string): string[] | undefined {
  const [, noun, ending] = /^(.{3,})(ids?)$/.exec(name) ?? [];
  return noun && english.isEverydayWord(noun) ? [noun, ending] : undefined;
}

export default defineRule({
  name: 'run-together-words',
  description:
    'Forbids lower-case names whose words are not separated, such as `getordertotal`. The reader has to work out where each word ends. Only clear cases are reported: a function that is a common verb and two or more everyday words, or a common noun and another word, and a variable that is an everyday word and `id`.',
  language: 'php',
  heuristic: true,
  options: { kinds: kindsOption(['functions', 'methods', 'properties', 'variables']) },
  messages: {
    wordsNotSeparated: (facts: SymbolFacts & { words: readonly string[] }) =>
      `Set apart the words of the ${describe(facts)}: ${facts.words.map((word) => quote(word)).join(', ')}.`,
  },
  example: { bad: '<?php\nfunction getordertotal() {}\n', good: '<?php\nfunction get_order_total() {}\n' },
  prepare: loadEnglish,
  create: (context) =>
    checkNames(context, context.options.kinds, (symbol) => {
      if (!/^_?[a-z]{5,}$/.test(symbol.name) || symbol.name.length > LONGEST_NAME) return undefined;
      const name = symbol.name.replace('_', '');
      const english = context.prepared;
      const words = (VARIABLE_KINDS.includes(symbol.kind) ? wordsOfVariable : wordsOfCallable)(english, name);
      if (!words || english.isWord(name)) return undefined;
      return { id: 'wordsNotSeparated', facts: { ...factsOf(symbol), words } };
    }),
});
