import {
  BUILT_IN_TYPES,
  defineRule,
  isKind,
  type Node,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { hasCapital } from '../../../src/analysis/names/letters.js';

/** The PHP version that reserved each name. In older code it may be that of a class. */
const RESERVED_SINCE: Readonly<Record<string, number>> = { object: 702, mixed: 800, never: 801 };

type Place = 'parameter' | 'return' | 'property' | 'constant' | 'cast' | 'other';

function placeOf(type: Node): Place {
  let owner = type;
  while (owner.kind.endsWith('Type')) owner = owner.parent!;
  if (isKind(owner, 'function', 'method', 'closure', 'arrowFunction')) return 'return';
  if (owner.kind === 'parameter') return 'parameter';
  if (owner.kind === 'classConstants') return 'constant';
  return owner.kind === 'properties' ? 'property' : 'other';
}

export default defineRule({
  name: 'type-case',
  description:
    'Requires the built-in types in lower case, in declarations and in casts. With a capital, a type looks like the name of a class.',
  language: 'php',
  messages: {
    notLowerCase: ({ type }: { type: string; place: Place }) => `Write the type ${quote(type)} in lower case.`,
  },
  example: {
    bad: '<?php\nfunction pay(Int $cents): VOID\n{\n}\n',
    good: '<?php\nfunction pay(int $cents): void\n{\n}\n',
  },
  create({ document: { tokens }, phpVersion, report }) {
    function flag(token: TokenIndex, place: Place, isSafe: boolean): void {
      const lower = tokens.text(token).toLowerCase();
      report({
        at: token,
        id: 'notLowerCase',
        facts: { type: lower, place },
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
        [Token.Cast]: (cast) => hasCapital(tokens, cast) && flag(cast, 'cast', true),
      },
    };
  },
});
