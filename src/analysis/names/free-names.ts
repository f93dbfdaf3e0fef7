// Whether a message may suggest a name: PHP has to accept it, and nothing else may have it.
import { ancestor, type Context, KEYWORDS, type Node, type NodeOf } from '../../rule-api.js';
import { type BuiltIns, declaredFunctions } from '../built-ins/built-ins.js';
import { PHP_MEMBERS } from '../built-ins/php-members.js';
import { PREDEFINED_VARIABLES } from '../variables/scopes.js';
import { isMagicMethod } from './dictated-names.js';
import type { NamedSymbol } from './symbols.js';

const IDENTIFIER = /^[a-z_\x80-\uffff][\w\x80-\uffff]*$/i;
const RESERVED_TYPE = /^(?:bool|false|float|int|iterable|mixed|never|null|object|parent|self|string|true|void)$/i;

const isKeywordName = (name: string): boolean => KEYWORDS.has(name.toLowerCase()) && !/^enum$/i.test(name);

export const isValidVariableName = (name: string): boolean => IDENTIFIER.test(name) && !PREDEFINED_VARIABLES.has(name);

/** With or without a namespace. */
export function isValidClassName(name: string): boolean {
  const parts = name.split('\\');
  const last = parts.at(-1)!;
  return parts.every((part) => IDENTIFIER.test(part)) && !isKeywordName(last) && !RESERVED_TYPE.test(last);
}

const membersAround = (node: Node): NodeOf<'class'>['members'] => ancestor(node, 'class')?.members ?? [];

function hasMethod(node: Node, name: string): boolean {
  return membersAround(node).some(
    (member) => member !== node && member.kind === 'method' && member.name.name.toLowerCase() === name.toLowerCase(),
  );
}

function hasProperty(node: Node, name: string): boolean {
  return membersAround(node).some((member) => {
    if (member.kind === 'properties') return member.properties.some((each) => each.name === name);
    if (member.kind !== 'method') return false;
    return member.parameters.items.some((each) => each.modifiers.length > 0 && each.name === name);
  });
}

function hasConstant(node: Node, name: string): boolean {
  return membersAround(node).some((member) => {
    if (member.kind === 'enumCase') return member.name.name === name;
    return member.kind === 'classConstants' && member.constants.some((each) => each.name.name === name);
  });
}

/** Whether the symbol can be renamed to `name`, as far as its file and PHP's own names tell. */
export function isFreeName(
  {
    document,
    phpVersion,
    prepared: builtIns,
  }: Pick<Context<'php'>, 'document' | 'phpVersion'> & { readonly prepared: BuiltIns },
  { kind, node, token, scope, name: oldName }: NamedSymbol,
  name: string,
): boolean {
  if (name === oldName || !IDENTIFIER.test(name)) return false;
  const lower = name.toLowerCase();
  const isGlobal = document.names.scopeAt(token).namespace === '';
  const isMemberName = phpVersion >= 700 || !isKeywordName(name);
  if (kind === 'enumCases' || node.parent?.kind === 'classConstants')
    return isMemberName && lower !== 'class' && !hasConstant(node, name);
  switch (kind) {
    case 'namespaces':
      return lower !== 'namespace' && (phpVersion >= 800 || !isKeywordName(name));
    case 'classes':
      return isValidClassName(name) && !(isGlobal && Object.hasOwn(PHP_MEMBERS, lower));
    case 'functions': {
      const isTaken = (declaredFunctions(document).get(lower) ?? node) !== node;
      return !isKeywordName(name) && !isTaken && !(isGlobal && builtIns.functions.has(lower));
    }
    case 'constants':
      return !isKeywordName(name) && !/^(?:true|false|null)$/.test(lower) && !builtIns.constants.has(name);
    case 'methods':
      return isMemberName && !isMagicMethod(name) && !hasMethod(node, name);
    case 'properties':
      return name !== 'this' && !hasProperty(node, name);
    default:
      return isValidVariableName(name) && !scope?.variables.has(name);
  }
}
