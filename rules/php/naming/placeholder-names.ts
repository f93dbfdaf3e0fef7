import { defineRule } from '../../../src/rule-api.js';
import { lowerWordsOf } from '../../../src/analysis/names/styles.js';
import {
  checkNames,
  describe,
  factsOf,
  kindsOption,
  type SymbolFacts,
  type SymbolKind,
} from '../../../src/analysis/names/symbols.js';

const NONSENSE =
  /^(?:_*(?:foo|bar|baz|qu+x|quuz|corge|grault|xyzzy|blah?|asdf|qwerty|toto|hoge|fubar|xxx|stuff|whatever|thingy|thingie|doodad)\d*)+$/i;

/** `myClass`, `someFunction`, `methodB` and `var2` say only what kind of symbol they name. */
const namedForItsKind = (nouns: string): RegExp =>
  new RegExp(
    `^(?:(?:my|some|an?|another|the) (?:${nouns})(?: [a-z]| ?\\d+)?|(?:${nouns})(?: [a-z]| ?\\d+| one| two))$`,
  );

const CALLABLE = [namedForItsKind('function|func|method'), /^do (?:stuff|something|things|it)\d*$/];
const EMPTY_PHRASES: Partial<Record<SymbolKind, readonly RegExp[]>> = {
  classes: [namedForItsKind('class|interface|trait')],
  functions: CALLABLE,
  methods: CALLABLE,
  properties: [namedForItsKind('var|variable|property')],
  variables: [namedForItsKind('var|variable'), /^some (?:thing|value)$/],
};

/** No English word, so it says nothing also beside others. `bar` is one. */
const NONSENSE_WORD = /^(?:foo|foobar|baz|qu+x|blah|asdf)\d*$/;
const MAY_HOLD_NONSENSE = /foo|baz|ux|blah|asdf/i;

const WORTH_SPLITTING = /func|method|class|interface|trait|var|property|^do|^some/i;

export default defineRule({
  name: 'placeholder-names',
  description:
    'Forbids placeholder names, such as `$foo`, `functionA` and `MyClass`. They do not say what the code is for.',
  language: 'php',
  heuristic: true,
  options: {
    kinds: kindsOption(['classes', 'functions', 'methods', 'constants', 'properties', 'variables', 'globals']),
  },
  messages: {
    placeholder: (facts: SymbolFacts) => `Name the ${describe(facts)} for what it holds or does.`,
  },
  example: { bad: '<?php\n$foo = $net + $tax;\n', good: '<?php\n$gross = $net + $tax;\n' },
  create: (context) =>
    checkNames(context, context.options.kinds, (symbol) => {
      const { kind, name } = symbol;
      const isEmpty =
        NONSENSE.test(name) ||
        (MAY_HOLD_NONSENSE.test(name) && lowerWordsOf(name).some((word) => NONSENSE_WORD.test(word))) ||
        (WORTH_SPLITTING.test(name) &&
          EMPTY_PHRASES[kind]?.some((phrase) => phrase.test(lowerWordsOf(name).join(' '))));
      return isEmpty ? { id: 'placeholder', facts: factsOf(symbol) } : undefined;
    }),
});
