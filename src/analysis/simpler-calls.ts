// Calls of built-in functions for which PHP has a shorter or newer form.
import {
  type Expression,
  type Node,
  type NodeOf,
  type PhpFile,
  stringValue,
  Token,
  withoutParentheses,
} from '../rule-api.js';
import { calledFunction } from './calls.js';

interface Call {
  readonly php: PhpFile;
  readonly node: NodeOf<'call'>;
  /** None is named or spread. */
  readonly values: readonly Expression[];
}

/** What to write in place of the call; nothing if this call has no simpler form. */
type Replacement = (call: Call) => string | false | undefined;

const withArguments =
  (count: number, replacement: string): Replacement =>
  ({ values }) =>
    values.length === count && replacement;

const isVariable = (node: Node, name?: string): boolean =>
  node.kind === 'variable' && node.name !== null && (name === undefined || node.name === name);

/** The call is a whole statement, and the token before it is one of these, or ends or opens a statement. */
function isStatement({ php: { tokens }, node }: Call, ...alsoAfter: Token[]): boolean {
  const before = tokens.kind(tokens.previous(node.first));
  return (
    node.parent!.kind === 'expressionStatement' &&
    [Token.OpenTag, Token.Semicolon, Token.OpenBrace, Token.CloseBrace, ...alsoAfter].includes(before)
  );
}

/** The operator and the other operand, as if the call were on the left: `> 0` for `0 < strlen($a)`. */
function comparisonOf({ php, node }: Call): string {
  const parent = node.parent!;
  if (parent.kind !== 'binary') return '';
  const [other, operator] =
    parent.left === node
      ? [parent.right, parent.operator]
      : [parent.left, parent.operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'))];
  return other.first === other.last ? `${operator} ${php.text(other).toLowerCase()}` : '';
}

function search(call: Call): ReturnType<Replacement> {
  if (call.values.length !== 2) return undefined;
  const comparison = comparisonOf(call);
  if (/^[=!]== 0$/.test(comparison)) return 'str_starts_with()';
  return /^[=!]== false$/.test(comparison) && 'str_contains()';
}

function hasFixedDepth({ arguments: { items } }: NodeOf<'call'>): boolean {
  return items.length === 1 || (items.length === 2 && items[1].value.kind === 'number');
}

function dirname({ php, node, values: [path, depth] }: Call): ReturnType<Replacement> {
  if (path?.kind === 'magicConstant') return !depth && php.text(path).toUpperCase() === '__FILE__' && '__DIR__';
  const isNested = path?.kind === 'call' && calledFunction(php, path) === 'dirname';
  return isNested && hasFixedDepth(node) && hasFixedDepth(path) && 'dirname($path, $levels)';
}

function getClass({ values }: Call): ReturnType<Replacement> {
  if (values.length !== 1) return values.length === 0 && 'self::class';
  const object = withoutParentheses(values[0]);
  return isVariable(object, 'this') ? 'static::class' : isVariable(object) && '$object::class';
}

function implode({ values }: Call): ReturnType<Replacement> {
  if (values.length === 1) return "implode('', $array)";
  return (
    values.length === 2 &&
    !['string', 'binary'].includes(values[0].kind) &&
    values[1].kind === 'string' &&
    'implode($separator, $array)'
  );
}

function arrayPush(call: Call): ReturnType<Replacement> {
  if (call.values.length !== 2 || !isStatement(call, Token.CloseParen)) return undefined;
  const [, value] = call.values;
  const bindsLoosely =
    value.kind === 'binary' ? /^[a-z]{2,3}$/.test(value.operator) : /^(?:yield|print)/.test(value.kind);
  return !bindsLoosely && '$array[] = $value';
}

function setType(call: Call): ReturnType<Replacement> {
  const { php, values } = call;
  if (values.length !== 2 || !isVariable(values[0]) || !isStatement(call)) return undefined;
  const type = stringValue(php.tokens, values[1])?.toLowerCase() ?? '';
  if (type === 'null') return '$value = null';
  return /^(?:array|bool(?:ean)?|double|float|int(?:eger)?|object|string)$/.test(type) && `$value = (${type}) $value`;
}

function stringLength(call: Call): ReturnType<Replacement> {
  const { tokens } = call.php;
  const after = tokens.kind(tokens.next(call.node.parent!.last));
  if (call.values.length !== 1 || after === Token.Question || after === Token.Colon) return undefined;
  const comparison = comparisonOf(call);
  if (['=== 0', '< 1', '<= 0'].includes(comparison)) return "$text === ''";
  return ['!== 0', '> 0', '>= 1'].includes(comparison) && "$text !== ''";
}

const VARIABLE = /\$\w+/g;

function indirectCall({ php, values: [callback, ...rest] }: Call): ReturnType<Replacement> {
  if (!callback) return undefined;
  if (callback.kind === 'string') return /^[\w\\]+(?:::\w+)?$/.test(stringValue(php.tokens, callback)!) && 'name()';
  // An argument could change the callback's variable before it is called.
  const variable = php.tokens.text(callback.first);
  const isRepeated = rest.some((value) => php.text(value).match(VARIABLE)?.includes(variable));
  const isPlain = callback.kind === 'closure' || /^\$\w/.test(php.text(callback));
  return isPlain && !isRepeated && '$callback()';
}

/** Only for a fixed pattern that means the same to PCRE. */
const posixPattern =
  (replacement: string): Replacement =>
  ({ php, values }) => {
    if (values.length < 2 || values[0].kind !== 'string') return undefined;
    try {
      new RegExp(stringValue(php.tokens, values[0])!);
      return replacement;
    } catch {
      return undefined;
    }
  };

/** By the function's name in lower case. */
export const SIMPLER_CALLS: ReadonlyMap<string, Replacement> = new Map(
  Object.entries<Replacement>({
    array_push: arrayPush,
    boolval: withArguments(1, '(bool)'),
    call_user_func: indirectCall,
    call_user_func_array: indirectCall,
    dirname,
    doubleval: withArguments(1, '(float)'),
    ereg: posixPattern('preg_match()'),
    ereg_replace: posixPattern('preg_replace()'),
    eregi: posixPattern('preg_match()'),
    eregi_replace: posixPattern('preg_replace()'),
    floatval: withArguments(1, '(float)'),
    get_called_class: withArguments(0, 'static::class'),
    get_class: getClass,
    gmmktime: withArguments(0, 'time()'),
    implode,
    intval: withArguments(1, '(int)'),
    is_null: withArguments(1, '=== null'),
    mktime: withArguments(0, 'time()'),
    php_sapi_name: withArguments(0, 'PHP_SAPI'),
    phpversion: withArguments(0, 'PHP_VERSION'),
    pi: withArguments(0, 'M_PI'),
    pow: withArguments(2, '**'),
    settype: setType,
    split: posixPattern('preg_split()'),
    spliti: posixPattern('preg_split()'),
    sprintf: withArguments(1, '$text'),
    stripos: (call) => search(call) && `${search(call)} with strtolower()`,
    strlen: stringLength,
    strpos: search,
    strval: withArguments(1, '(string)'),
  }),
);
