// Names that their author did not choose, and cannot change.
import { type NodeOf, type PhpFile, shared, Token } from '../../rule-api.js';
import { docblockOf } from '../comments/docblock.js';
import { PHP_MEMBERS } from '../built-ins/php-members.js';

type Class = NodeOf<'class'>;

// prettier-ignore
const MAGIC_METHODS: ReadonlySet<string> = new Set([
  'construct', 'destruct', 'call', 'callstatic', 'get', 'set', 'isset', 'unset', 'sleep', 'wakeup', 'serialize',
  'unserialize', 'tostring', 'invoke', 'set_state', 'clone', 'debuginfo',
  // SoapClient's.
  'dorequest', 'getcookies', 'getfunctions', 'getlastrequest', 'getlastrequestheaders', 'getlastresponse',
  'getlastresponseheaders', 'gettypes', 'setcookie', 'setlocation', 'setsoapheaders', 'soapcall',
]);

/** PHP calls these on a stream wrapper, which has no interface to implement. */
const WRAPPER_METHOD =
  /^(?:stream_(?:cast|close|eof|flush|lock|metadata|open|read|seek|set_option|stat|tell|truncate|write)|dir_(?:close|open|read|rewind)dir|url_stat|mkdir|rename|rmdir|unlink)$/;
const TEST_FIXTURE = /^(?:setup(?:beforeclass)?|teardown(?:afterclass)?)$/;

export const isMagicMethod = (name: string): boolean =>
  name.startsWith('__') && MAGIC_METHODS.has(name.slice(2).toLowerCase());

export const isMagicFunction = (name: string): boolean => name.toLowerCase() === '__autoload';

/** In lower case, properties with their `$`. */
const membersFromPhp = shared((php: PhpFile) =>
  shared((node: Class) => {
    const waiting = [...node.extends, ...node.implements].map((name) => php.names.resolve(name).toLowerCase());
    if (node.extends.length > 0 && waiting[0].endsWith('exception')) waiting.push('exception');
    const members = new Set<string>();
    for (let name; (name = waiting.pop()) !== undefined;) {
      if (!Object.hasOwn(PHP_MEMBERS, name)) continue;
      const [parents, own] = PHP_MEMBERS[name];
      waiting.push(...parents.split(' '));
      for (const member of own.split(' ')) members.add(member);
    }
    return members;
  }),
);

const isStreamWrapper = shared(({ members }: Class) =>
  members.some((member) => member.kind === 'method' && /^(?:stream_open|dir_opendir)$/.test(member.name.name)),
);

export function isPhpProperty(php: PhpFile, owner: Class, name: string): boolean {
  return membersFromPhp(php)(owner).has(`$${name}`);
}

/** It is magic, or overrides or implements one of PHP's own. */
export function isPhpMethod(php: PhpFile, method: NodeOf<'method'>): boolean {
  const owner = method.parent as Class;
  const name = method.name.name.toLowerCase();
  if (isMagicMethod(name) || membersFromPhp(php)(owner).has(name)) return true;
  return WRAPPER_METHOD.test(name) && isStreamWrapper(owner);
}

/** As PHP 4 spelled a constructor. */
export function isNamedAfterClass(php: PhpFile, method: NodeOf<'method'>): boolean {
  const { name, classKind } = method.parent as Class;
  if (classKind !== 'class' || name?.name.toLowerCase() !== method.name.name.toLowerCase()) return false;
  return php.names.scopeAt(method.first).namespace === '';
}

export const hasParents = (owner: Class): boolean => owner.extends.length + owner.implements.length > 0;

/** It says that it overrides, or calls the parent's method of the same name, or is a fixture of PHPUnit. */
export function plainlyOverrides(php: PhpFile, method: NodeOf<'method'>): boolean {
  const owner = method.parent as Class;
  if (!hasParents(owner)) return false;
  const { tokens } = php;
  const name = method.name.name.toLowerCase();
  if (TEST_FIXTURE.test(name) && /test/i.test(owner.extends[0]?.name ?? '')) return true;
  if (method.attributes.some((group) => group.attributes.some((each) => /^\\?Override$/i.test(each.name.name)))) {
    return true;
  }
  if (docblockOf(php, method)?.inherits) return true;
  for (let token = method.parameters.last; token < method.last; token++) {
    if (tokens.kind(token) !== Token.DoubleColon || tokens.text(token + 1).toLowerCase() !== name) continue;
    if (tokens.text(token - 1).toLowerCase() === 'parent') return true;
  }
  return false;
}
