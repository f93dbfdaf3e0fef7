import {
  BUILT_IN_TYPES,
  defineRule,
  type Node,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { hasCapital } from '../../../src/analysis/names/letters.js';

/** The PHP version that reserved each name. In older code it may be that of a class. */
const RESERVED_SINCE: Readonly<Record<string, number>> = { object: 702, mixed: 800, never: 801 };

interface TypeFacts {
  readonly type: string;
  readonly place: 'parameter' | 'return' | 'property' | 'cast' | 'other';
  readonly isOfArrowFunction: boolean;
}

function placeOf(type: Node): Omit<TypeFacts, 'type'> {
  let owner = type;
  while (owner.kind.endsWith('Type')) owner = owner.parent!;
  if (owner.kind === 'parameter')
    return { place: 'parameter', isOfArrowFunction: owner.parent!.parent!.kind === 'arrowFunction' };
  if (['function', 'method', 'closure', 'arrowFunction'].includes(owner.kind))
    return { place: 'return', isOfArrowFunction: owner.kind === 'arrowFunction' };
  return { place: owner.kind === 'properties' ? 'property' : 'other', isOfArrowFunction: false };
}

export default defineRule({
  name: 'type-case',
  description:
    'Requires the built-in types in lower case, in declarations and in casts. With a capital, a type looks like the name of a class.',
  language: 'php',
  messages: { notLowerCase: ({ type }: TypeFacts) => `Write the type ${quote(type)} in lower case.` },
  example: {
    bad: '<?php\nfunction pay(Int $cents): VOID\n{\n}\n',
    good: '<?php\nfunction pay(int $cents): void\n{\n}\n',
  },
  create({ document: { tokens }, phpVersion, report }) {
    function flag(token: TokenIndex, place: Omit<TypeFacts, 'type'>, isSafe: boolean): void {
      const lower = tokens.text(token).toLowerCase();
      report({
        at: token,
        id: 'notLowerCase',
        facts: { type: lower, ...place },
        fix: () => (isSafe ? replace(tokens.span(token), lower) : undefined),
      });
    }
    return {
      nodes: {
        namedType(type) {
          if (!hasCapital(tokens, type.first)) return;
          const name = type.name.toLowerCase();
          if (BUILT_IN_TYPES.has(name)) flag(type.first, placeOf(type), phpVersion >= (RESERVED_SINCE[name] ?? 0));
        },
      },
      tokens: {
        [Token.Cast]: (cast) =>
          hasCapital(tokens, cast) && flag(cast, { place: 'cast', isOfArrowFunction: false }, true),
      },
    };
  },
});
