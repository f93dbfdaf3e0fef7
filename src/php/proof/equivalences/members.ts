import { hasModifier } from '../../modifiers.js';
import type { Member, NodeOf } from '../../nodes.js';
import { Token } from '../../token-kinds.js';
import { ancestor } from '../../traversal.js';
import { END, type Equivalence, type Part } from '../equivalence.js';

/** PHP keeps each of these in a table of its own, and adds the members of traits after all others. */
const TABLES = { traitUse: 0, enumCase: 1, classConstants: 1, properties: 2, method: 3 };

const promotes = (member: Member): boolean =>
  member.kind === 'method' && member.parameters.items.some(({ modifiers }) => modifiers.length > 0);

/** The order of members counts only among those of one kind. A constructor takes a place among the properties too. */
export const memberKinds: Equivalence = {
  nodes: {
    class({ members }, parts) {
      if (members.length === 0) return parts;
      const tables: Part[][] = [[], [], [], []];
      for (const member of members) {
        tables[TABLES[member.kind]].push(member);
        if (promotes(member)) tables[TABLES.properties].push('promoted properties');
      }
      const [start, end] = [parts.indexOf(members[0]), parts.indexOf(members.at(-1)!)];
      return [...parts.slice(0, start), ...tables.flat(), ...parts.slice(end + 1)];
    },
  },
};

/** A property without a type starts as `null`. */
export const nullDefaults: Equivalence = {
  nodes: {
    property({ value, hooks, parent }, parts) {
      const isNull = value?.kind === 'literal' && value.value === 'null';
      return isNull && !hooks && !(parent as NodeOf<'properties'>).type ? [...parts.slice(0, 2), END] : parts;
    },
  },
};

/** `static` is `self` in a final class. Closures can be bound to another, and `class_alias` opens an anonymous one. */
export const finalStatic: Equivalence = {
  nodes: {
    name(node, parts, { php }) {
      if (!/^(?:static|self)$/i.test(node.name)) return parts;
      const owner = ancestor(node, 'class', 'closure', 'arrowFunction', 'function');
      const isFinal =
        owner?.kind === 'class' && (owner.classKind === 'enum' || hasModifier(php.tokens, owner, Token.Final));
      return isFinal ? [node.kind, 'self'] : parts;
    },
  },
};
