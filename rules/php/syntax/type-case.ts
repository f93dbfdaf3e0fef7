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

const SNIFF = 'Generic.PHP.LowerCaseType';

/** The PHP version that reserved each name. In older code it may be that of a class. */
const RESERVED_SINCE: Readonly<Record<string, number>> = { object: 702, mixed: 800, never: 801 };

function placeOf(type: Node): string | undefined {
  let owner = type;
  while (owner.kind.endsWith('Type')) owner = owner.parent!;
  if (owner.kind === 'parameter') return owner.parent!.parent!.kind === 'arrowFunction' ? undefined : 'Param';
  if (owner.kind === 'properties') return 'Property';
  return ['function', 'method', 'closure'].includes(owner.kind) ? 'Return' : undefined;
}

function codesFor(type: Node, name: string): string[] {
  const place = name === 'true' ? undefined : placeOf(type);
  return [
    ...(place ? [`${SNIFF}.${place}TypeFound`] : []),
    ...(['callable', 'self', 'parent', 'static'].includes(name) ? ['Generic.PHP.LowerCaseKeyword.Found'] : []),
    ...(name === 'static' ? ['Squiz.Functions.LowercaseFunctionKeywords.FoundUppercase'] : []),
  ];
}

export default defineRule({
  name: 'type-case',
  description: "Keeps PHP's own types in lower case, in declarations and in casts.",
  language: 'php',
  example: {
    bad: '<?php\nfunction pay(Int $cents): VOID\n{\n}\n',
    good: '<?php\nfunction pay(int $cents): void\n{\n}\n',
  },
  phpcs: { [SNIFF]: {}, 'Generic.PHP.LowerCaseKeyword': {}, 'Squiz.Functions.LowercaseFunctionKeywords': {} },
  create({ document: { tokens }, phpVersion, report }) {
    function flag(token: TokenIndex, phpcs: string[], isSafe: boolean): void {
      const lower = tokens.text(token).toLowerCase();
      report({
        at: token,
        message: `Write the type ${quote(lower)} in lower case.`,
        phpcs,
        fix: () => (isSafe ? replace(tokens.span(token), lower) : undefined),
      });
    }
    return {
      nodes: {
        namedType(type) {
          if (!hasCapital(tokens, type.first)) return;
          const name = type.name.toLowerCase();
          if (BUILT_IN_TYPES.has(name))
            flag(type.first, codesFor(type, name), phpVersion >= (RESERVED_SINCE[name] ?? 0));
        },
      },
      tokens: { [Token.Cast]: (cast) => hasCapital(tokens, cast) && flag(cast, [`${SNIFF}.TypeCastFound`], true) },
    };
  },
});
