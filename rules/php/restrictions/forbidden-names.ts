import { defineRule, option } from '../../../src/rule-api.js';
import {
  checkNames,
  describe,
  factsOf,
  SYMBOL_KINDS,
  type SymbolFacts,
  type SymbolKind,
} from '../../../src/analysis/names/symbols.js';

interface Ban {
  readonly kinds: readonly SymbolKind[];
  readonly pattern: string;
  readonly reason: string;
}

export default defineRule({
  name: 'forbidden-names',
  description:
    'Forbids names that match a pattern, with a reason of your own. A team can then keep out words that it has found unclear or outdated.',
  language: 'php',
  options: {
    names: option.shaped<readonly Ban[]>(
      {
        type: 'array',
        items: {
          type: 'object',
          properties: {
            kinds: { type: 'array', items: { enum: SYMBOL_KINDS } },
            pattern: { type: 'string', format: 'regex' },
            reason: { type: 'string' },
          },
          required: ['kinds', 'pattern', 'reason'],
          additionalProperties: false,
        },
      },
      [],
      'Each has the `kinds` of symbol, a `pattern` for the name without its `$`, and a `reason` that ends the message.',
      { noOpinion: [] },
    ),
  },
  messages: {
    forbidden: (facts: SymbolFacts & { reason: string }) =>
      `Rename the ${describe(facts)}: ${facts.reason.replace(/\.$/, '')}.`,
  },
  example: {
    options: { names: [{ kinds: ['classes'], pattern: 'Manager$', reason: 'say what it does' }] },
    bad: '<?php\nclass StockManager {}\n',
    good: '<?php\nclass StockCounter {}\n',
  },
  create(context) {
    const bans = context.options.names.map((ban) => ({ ...ban, pattern: new RegExp(ban.pattern) }));
    const allKinds = bans.flatMap(({ kinds }) => kinds);
    return checkNames(context, allKinds, (symbol) => {
      const ban = bans.find(({ kinds, pattern }) => kinds.includes(symbol.kind) && pattern.test(symbol.name));
      return ban && { id: 'forbidden', facts: { ...factsOf(symbol), reason: ban.reason } };
    });
  },
});
