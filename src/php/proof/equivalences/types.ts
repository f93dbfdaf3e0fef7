import type { NodeOf, Type } from '../../nodes.js';
import { END, type Equivalence, type Part, replacing } from '../equivalence.js';

/** PHP stores these as flags. `iterable` is not among them: it adds `Traversable` to the classes. */
const FLAG = /^(?:array|bool|callable|false|float|int|null|object|static|string|true)$/i;

const membersOf = (type: Type): readonly Type[] =>
  type.kind === 'unionType' ? type.types : type.kind === 'nullableType' ? [type.type] : [type];

function unionOf(type: Type, addsNull: boolean): Part[] {
  const flags = new Set(addsNull ? ['null'] : []);
  const classes: Type[] = [];
  for (const member of membersOf(type)) {
    if (member.kind === 'namedType' && FLAG.test(member.name)) flags.add(member.name.toLowerCase());
    else classes.push(member);
  }
  return ['unionType', ...classes, ...[...flags].sort(), END];
}

/** `?T` is `T|null`, and only the order of the classes in a union shows in reflection. */
export const unionTypes: Equivalence = {
  nodes: {
    unionType: (type) => unionOf(type, false),
    nullableType: (type) => unionOf(type, true),
  },
};

/** A default of `null` adds `null` to the type. Before a required parameter, only that spelling raises no deprecation. */
export const implicitNull: Equivalence = {
  nodes: {
    parameter(node, parts) {
      const { type, value, modifiers } = node;
      if (!type || value?.kind !== 'literal' || value.value !== 'null' || modifiers.length > 0) return parts;
      // It takes `null` already, and PHP refuses to add it.
      if (membersOf(type).some((each) => each.kind === 'namedType' && /^mixed$/i.test(each.name))) return parts;
      const { items } = node.parent as NodeOf<'parameters'>;
      if (items.slice(items.indexOf(node)).some((later) => !later.value && !later.variadic)) return parts;
      return replacing(parts, type, unionOf(type, true));
    },
  },
};
