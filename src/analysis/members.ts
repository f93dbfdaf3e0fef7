import { type Node, type NodeOf, statedVisibility, type Tokens, type Visibility } from '../rule-api.js';

export interface NamedMember {
  readonly kind: 'property' | 'method';
  readonly name: string;
  readonly visibility: Visibility;
  /** Where its name stands. */
  readonly at: Node | number;
}

/** The properties and methods of a class, in order. */
export function namedMembersOf(tokens: Tokens, { members }: NodeOf<'class'>): NamedMember[] {
  return members.flatMap((member): NamedMember[] => {
    if (member.kind !== 'method' && member.kind !== 'properties') return [];
    const visibility = statedVisibility(tokens, member) ?? 'public';
    if (member.kind === 'method') return [{ kind: 'method', name: member.name.name, visibility, at: member.name }];
    return member.properties.map(({ name, first }) => ({ kind: 'property', name: `$${name}`, visibility, at: first }));
  });
}
