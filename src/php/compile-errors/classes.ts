import { faultAt } from '../grammar/reader.js';
import { hasModifier, modifierName } from '../modifiers.js';
import type { Declaration, NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { TokenIndex, Tokens } from '../tokens.js';

const CLASS_MODIFIERS = [Token.Abstract, Token.Final, Token.Readonly];
const VISIBILITY = /^(?:public|protected|private|var)/;

export function checkClass(tokens: Tokens, node: NodeOf<'class'>): void {
  checkModifiers(tokens, node);
  const misplaced = node.modifiers.find(
    (modifier) => node.classKind !== 'class' || !CLASS_MODIFIERS.includes(tokens.kind(modifier)),
  );
  if (misplaced !== undefined)
    throw faultAt(tokens, misplaced, `This ${node.classKind} cannot be \`${tokens.text(misplaced)}\`.`);
  if (node.name && /^(?:self|parent)$/i.test(node.name.name))
    throw faultAt(tokens, node.name.first, 'This name is reserved.');
  const isConcrete = node.classKind === 'class' && !hasModifier(tokens, node, Token.Abstract);
  const declared = new Set<string>();
  const declare = (name: string, token: TokenIndex): void => {
    if (declared.has(name))
      throw faultAt(tokens, token, `\`${tokens.text(token)}\` is declared twice in this ${node.classKind}.`);
    declared.add(name);
  };
  for (const member of node.members) {
    if (member.kind === 'traitUse') continue;
    checkModifiers(tokens, member);
    const old = member.modifiers.find((modifier) => tokens.kind(modifier) === Token.Var);
    if (old !== undefined && (member.kind !== 'properties' || member.modifiers.length > 1))
      throw faultAt(tokens, old, '`var` declares a property, and takes no other modifier.');
    if (member.kind === 'properties') for (const { name, first } of member.properties) declare(`$${name}`, first);
    if (member.kind === 'classConstants') for (const { name } of member.constants) declare(name.name, name.first);
    if (member.kind === 'enumCase' && node.classKind !== 'enum')
      throw faultAt(tokens, member.keyword, 'Only an enum can have a `case`.');
    if (member.kind === 'enumCase' && member.modifiers.length > 0)
      throw faultAt(tokens, member.modifiers[0], 'A `case` cannot have a modifier.');
    if (member.kind !== 'method') continue;
    declare(`${member.name.name.toLowerCase()}()`, member.name.first);
    const isAbstract = node.classKind === 'interface' || hasModifier(tokens, member, Token.Abstract);
    if (isAbstract && isConcrete)
      throw faultAt(tokens, member.name.first, 'A class with an abstract method must be abstract.');
    if (isAbstract === (member.body === null)) continue;
    throw faultAt(
      tokens,
      member.keyword,
      isAbstract ? 'An abstract method cannot have a body.' : 'This method needs a body.',
    );
  }
}

function checkModifiers(tokens: Tokens, { modifiers }: Declaration): void {
  if (modifiers.length < 2) return;
  const roles = modifiers.map((modifier) =>
    modifierName(tokens, modifier).replace(VISIBILITY, 'public').replace('final', 'abstract'),
  );
  const repeated = modifiers.find((_, index) => roles.indexOf(roles[index]) < index);
  if (repeated !== undefined)
    throw faultAt(tokens, repeated, `\`${tokens.text(repeated)}\` clashes with an earlier modifier.`);
}
