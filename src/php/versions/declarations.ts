import { modifierName } from '../modifiers.js';
import type { Declaration, NodeOf } from '../nodes.js';
import { isReserved } from '../readings.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { ancestor, isKind } from '../traversal.js';
import { type Detectors, findTrailingComma, type Found } from './detectors.js';
import { findInInitializer } from './initializers.js';

// prettier-ignore
const TYPES: ReadonlyMap<string, number> = new Map([
  ['array', 501], ['callable', 504], ['int', 700], ['float', 700], ['string', 700], ['bool', 700], ['void', 701],
  ['iterable', 701], ['object', 702], ['mixed', 800], ['static', 800], ['never', 801], ['true', 802], ['false', 802],
  ['null', 802],
]);

const CLASS_KINDS = { class: 0, interface: 500, trait: 504, enum: 801 };

function modifierVersion(name: string, node: Declaration, all: readonly string[]): number {
  if (name === 'readonly') return node.kind !== 'class' ? 801 : node.name ? 802 : 803;
  if (name.endsWith('(set)')) return all.includes('static') ? 805 : 804;
  if (node.kind === 'parameter') return name === 'final' ? 805 : 0;
  if (node.kind === 'classConstants') return name === 'final' ? 801 : 0;
  if (node.kind === 'properties' && (name === 'final' || name === 'abstract')) return 804;
  return name === 'var' ? 0 : 500;
}

export function declarationSyntax(tokens: Tokens, found: Found): Detectors {
  /** The newest first, since the rule reports one for each line. */
  const modifiers = (node: Declaration): void => {
    const names = node.modifiers.map((token) => modifierName(tokens, token));
    names
      .map((name, index) => ({ name, at: node.modifiers[index], since: modifierVersion(name, node, names) }))
      .sort((a, b) => b.since - a.since)
      .forEach(({ name, at, since }) => found(at, since, `\`${name}\``));
  };
  const returnType = ({ returnType }: NodeOf<'function' | 'method'>): void => {
    if (returnType) found(returnType.first, 700, 'A return type');
  };
  const memberName = ({ name, first }: NodeOf<'identifier'>): void => {
    if (isReserved(name)) found(first, 700, 'A keyword as a name');
  };
  return {
    namespace: ({ first }) => found(first, 503, 'A namespace'),
    import({ first, last, prefix, importKind }) {
      found(first, prefix ? 700 : importKind === 'class' ? 503 : 506, 'This form of `use`');
      if (prefix) findTrailingComma(tokens, tokens.previous(last), 702, found);
    },
    name({ first, name }) {
      if (!name.includes('\\')) return;
      found(first, 503, 'A name with a backslash');
      if (name.split('\\').some(isReserved)) found(first, 800, 'A keyword in a name with a backslash');
    },
    constantFetch: ({ first, name }) => found(first, name.includes('\\') ? 503 : 0, 'A name with a backslash'),
    constStatement({ first }) {
      if (tokens.kind(first) === Token.OpenAttribute) found(first, 805, 'An attribute on a constant outside a class');
      found(first, 503, '`const` outside a class');
    },
    constant({ name, value }) {
      memberName(name);
      if (isKind(value, 'binary', 'array', 'ternary')) found(name.first, 506, 'A constant with such a value');
      findInInitializer(value, found);
    },
    staticVariable: ({ value }) => findInInitializer(value, found),
    property: ({ value }) => findInInitializer(value, found),
    declare({ first, directives }) {
      if (directives.some(({ name }) => name.name.toLowerCase() === 'strict_types'))
        found(first, 700, '`strict_types`');
    },
    goto: ({ first }) => found(first, 503, '`goto`'),
    try: ({ first }) => found(first, 500, '`try`'),
    catch({ first, types, variable }) {
      if (!variable) found(first, 800, '`catch` without a variable');
      if (types.length > 1) found(first, 701, 'Catching several types');
    },
    finally: ({ first }) => found(first, 505, '`finally`'),
    attributeGroup: ({ first }) => found(first, 800, 'An attribute'),
    class(node) {
      modifiers(node);
      if (!node.name) found(node.keyword, 700, 'An anonymous class');
      else if (node.classKind !== 'class') found(node.keyword, CLASS_KINDS[node.classKind], `\`${node.classKind}\``);
      else if (node.implements.length > 0) found(node.implements[0].first, 500, '`implements`');
    },
    traitUse: ({ first }) => found(first, 504, 'A trait'),
    classConstants(node) {
      const { type, first, parent } = node;
      if (type) found(type.first, 803, 'A typed constant');
      if (parent!.kind === 'class' && parent!.classKind === 'trait') found(first, 802, 'A constant in a trait');
      modifiers(node);
      if (node.modifiers.length > 0) found(first, 701, 'A constant with a visibility');
      else found(first, 500, 'A class constant');
    },
    properties(node) {
      modifiers(node);
      if (node.type) found(node.type.first, 704, 'A typed property');
    },
    hook: ({ name }) => found(name.first, 804, 'A property hook'),
    function: returnType,
    method(node) {
      modifiers(node);
      memberName(node.name);
      returnType(node);
    },
    parameter(node) {
      if (node.modifiers.length > 0) {
        found(node.first, 800, 'A promoted property');
        modifiers(node);
      }
      if (node.variadic) found(node.first, 506, 'A variadic parameter');
      findInInitializer(node.value, found);
    },
    namedType({ first, name, parent }) {
      if (isKind(parent, 'unionType', 'intersectionType'))
        return found(first, /^true$/i.test(name) ? 802 : 0, '`true`');
      const isReturnType = parent!.kind === 'nullableType' && !ancestor(parent!, 'parameter');
      const since = TYPES.get(name.toLowerCase()) ?? (name.includes('\\') ? 503 : 500);
      found(first, Math.max(since, isReturnType ? 700 : 0), 'This type');
    },
    nullableType: ({ first }) => found(first, 701, 'A nullable type'),
    unionType: ({ first }) => found(first, 800, 'A union type'),
    intersectionType: ({ first, parent }) =>
      found(first, parent!.kind === 'unionType' ? 802 : 801, 'An intersection type'),
  };
}
