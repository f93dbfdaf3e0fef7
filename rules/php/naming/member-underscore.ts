import {
  type Declaration,
  defineRule,
  option,
  type PhpFile,
  statedVisibility,
  type Visibility,
} from '../../../src/rule-api.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import {
  describe,
  factsOf,
  isDictated,
  isDictatedByPhp,
  onSymbols,
  placeOf,
  type SymbolFacts,
} from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { isFreeName } from '../../../src/analysis/names/free-names.js';

const POLICIES = ['any', 'never', 'never-public', 'private', 'non-public'] as const;

/** Without a keyword, what `@access` says: PHP 4 had no other way. */
function visibilityOf(php: PhpFile, declaration: Declaration, readsTag: boolean): Visibility {
  const stated = statedVisibility(php.tokens, declaration);
  if (stated || !readsTag) return stated ?? 'public';
  const docblock = docblockOf(php, declaration);
  const access = docblock && tagsNamed(docblock, 'access')[0]?.description;
  return (/^(?:private|protected)\b/.exec(access ?? '')?.[0] as Visibility | undefined) ?? 'public';
}

interface MemberFacts extends SymbolFacts {
  readonly visibility: Visibility;
  /** The visibility is written as a keyword. */
  readonly hasVisibility: boolean;
  readonly policy: (typeof POLICIES)[number];
  /** It is declared in the parameters of a constructor. */
  readonly isPromoted: boolean;
  /** Nothing else has the name that the change would give. */
  readonly isFree: boolean;
}

const subjectOf = (facts: MemberFacts): string =>
  facts.policy === 'never' ? describe(facts) : `${facts.visibility} ${describe(facts)}`;

export default defineRule({
  name: 'member-underscore',
  description:
    'Requires or forbids an underscore at the start of methods and properties, by their visibility. An underscore that only some private members have tells the reader nothing. Under `never-public`, members that are not public may have one or not.',
  language: 'php',
  options: {
    methods: option.choice(POLICIES, 'any', 'Which methods start with an underscore.', { noOpinion: 'any' }),
    properties: option.choice(POLICIES, 'any', 'Which properties start with an underscore.', { noOpinion: 'any' }),
    functions: option.choice(['any', 'never'], 'any', 'Whether plain functions may start with one.', {
      noOpinion: 'any',
    }),
    allowOnOthers: option.boolean(false, 'Under `private` and `non-public`, the other members may have one too.'),
    accessTag: option.boolean(false, 'Where a member has no visibility keyword, its `@access` tag counts.'),
    overrides: option.boolean(false, 'Also checks methods that clearly take their name from a parent.'),
  },
  messages: {
    hasUnderscore: (facts: MemberFacts) =>
      facts.isFree
        ? `Remove the underscore from the start of the ${subjectOf(facts)}.`
        : `Give the ${subjectOf(facts)} another name, without an underscore at its start.`,
    missingUnderscore: (facts: MemberFacts) =>
      facts.isFree
        ? `Start the name of the ${subjectOf(facts)} with an underscore.`
        : `Give the ${subjectOf(facts)} another name, with an underscore at its start.`,
    doubleUnderscore: (facts: SymbolFacts & { visibility: Visibility }) =>
      `Start the name of the ${facts.visibility} ${describe(facts)} with one underscore only.`,
  },
  example: {
    options: { properties: 'never' },
    bad: '<?php\nclass Parcel\n{\n    private $_weight;\n}\n',
    good: '<?php\nclass Parcel\n{\n    private $weight;\n}\n',
  },
  prepare: loadBuiltIns,
  create(context) {
    const { document, options, report } = context;
    const kinds = (['methods', 'properties', 'functions'] as const).filter((kind) => options[kind] !== 'any');
    return onSymbols(document, kinds, (symbol) => {
      const { name, node } = symbol;
      const policy = options[symbol.kind as (typeof kinds)[number]];
      const hasOne = name[0] === '_';
      if (policy === 'never' && !hasOne) return;
      // Two underscores on a function or method are left to `magic-prefix`.
      if (symbol.kind !== 'properties' && /^_(?:_|$)/.test(name)) return;
      const declaration = (node.kind === 'property' ? node.parent : node) as Declaration;
      const visibility = visibilityOf(document, declaration, options.accessTag);
      if (policy === 'never-public' && visibility !== 'public') return;
      const needsOne = policy === 'private' ? visibility === 'private' : policy !== 'never' && visibility !== 'public';
      if (needsOne && name.startsWith('__'))
        return report({
          at: placeOf(document, symbol),
          id: 'doubleUnderscore',
          facts: { ...factsOf(symbol), visibility },
        });
      if (hasOne === needsOne || (hasOne && policy !== 'never' && options.allowOnOthers)) return;
      if ((options.overrides ? isDictatedByPhp : isDictated)(document, symbol)) return;
      const isFree = isFreeName(context, symbol, hasOne ? name.replace(/^_+/, '') : `_${name}`);
      report({
        at: placeOf(document, symbol),
        id: hasOne ? 'hasUnderscore' : 'missingUnderscore',
        facts: {
          ...factsOf(symbol),
          visibility,
          hasVisibility: !!statedVisibility(document.tokens, declaration),
          policy,
          isPromoted: node.kind === 'parameter',
          isFree,
        },
      });
    });
  },
});
