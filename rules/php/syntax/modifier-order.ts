import {
  type Declaration,
  defineRule,
  each,
  type Edit,
  isSetVisibility,
  modifierName,
  option,
  quote,
  replace,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

const enum Rank {
  Inheritance,
  Visibility,
  SetVisibility,
  Static,
  Readonly,
}

export interface OrderFacts {
  readonly declaration: Declaration['kind'];
  /** All the modifiers as they stand, in lower case. */
  readonly written: readonly string[];
  /** The same in the right order. */
  readonly wanted: readonly string[];
  /** Those on the wrong side of the visibility. */
  readonly misplaced: readonly string[];
}

function rankOf(tokens: Tokens, modifier: TokenIndex): Rank {
  const kind = tokens.kind(modifier);
  if (kind === Token.Abstract || kind === Token.Final) return Rank.Inheritance;
  if (kind === Token.Static) return Rank.Static;
  if (kind === Token.Readonly) return Rank.Readonly;
  return isSetVisibility(tokens, modifier) ? Rank.SetVisibility : Rank.Visibility;
}

function sortModifiers(tokens: Tokens, modifiers: readonly TokenIndex[]): Edit[] {
  const spanOf = (modifier: TokenIndex): Span =>
    tokens.span(modifier, isSetVisibility(tokens, modifier) ? tokens.partner(tokens.next(modifier)) : modifier);
  return modifiers
    .toSorted((a, b) => rankOf(tokens, a) - rankOf(tokens, b))
    .map(spanOf)
    .map(({ start, end }, index) => replace(spanOf(modifiers[index]), tokens.source.text.slice(start, end)));
}

export default defineRule({
  name: 'modifier-order',
  description:
    'Requires `abstract` and `final` before the visibility, and `static` after it. In a fixed order, declarations are easy to scan and to search for.',
  language: 'php',
  options: {
    complete: option.boolean(
      false,
      'Orders all: `abstract` or `final`, visibility, set visibility, `static`, `readonly`.',
    ),
    completeForProperties: option.boolean(
      false,
      'Orders all modifiers as `complete` does, but only those of properties declared outside a constructor.',
    ),
  },
  messages: { wrongOrder: ({ wanted }: OrderFacts) => `Write the modifiers as ${quote(wanted.join(' '))}.` },
  example: {
    bad: '<?php\nclass Cart\n{\n    static private $open;\n}\n',
    good: '<?php\nclass Cart\n{\n    private static $open;\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    function check(node: Declaration): void {
      const { modifiers } = node;
      if (modifiers.length < 2) return;
      const ranks = modifiers.map((modifier) => rankOf(tokens, modifier));
      const visibility = ranks.indexOf(Rank.Visibility);
      const misplaced = modifiers.filter((_, index) =>
        index < visibility ? ranks[index] === Rank.Static : visibility >= 0 && ranks[index] === Rank.Inheritance,
      );
      const isSorted = ranks.every((rank, index) => index === 0 || ranks[index - 1] <= rank);
      const isComplete = options.complete || (options.completeForProperties && node.kind === 'properties');
      if (misplaced.length === 0 && (isSorted || !isComplete)) return;
      const wanted = modifiers.toSorted((a, b) => rankOf(tokens, a) - rankOf(tokens, b));
      const isStaticProperty =
        node.kind === 'properties' && misplaced.some((each) => tokens.kind(each) === Token.Static);
      const nameOf = (modifier: TokenIndex): string => modifierName(tokens, modifier);
      report({
        at: isStaticProperty ? node.properties[0].first : (misplaced[0] ?? modifiers[0]),
        id: 'wrongOrder',
        facts: {
          declaration: node.kind,
          written: modifiers.map(nameOf),
          wanted: wanted.map(nameOf),
          misplaced: misplaced.map(nameOf),
        },
        fix: () => sortModifiers(tokens, modifiers),
      });
    }
    return { nodes: each(['class', 'method', 'properties', 'classConstants', 'parameter'], (node) => check(node)) };
  },
});
