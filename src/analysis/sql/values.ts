// What is known of the values that PHP puts into a query.
import {
  type Expression,
  type Node,
  type PhpFile,
  type SqlReader,
  type SqlToken,
  stringValue,
  withoutParentheses,
} from '../../rule-api.js';
import { assignedAt } from './query-calls.js';
import type { Use } from '../variables/scopes.js';
import { argumentOf, calledFunction, calledFunctionOrMethod, firstString } from '../calls.js';
import { isRequestArray } from '../variables/request-data.js';
import { queriesOf } from './queries.js';
import { HOLE } from './spelling.js';
import { usesFrom } from './uses.js';

export interface Nature {
  /** `sql` is text that brings its own quotes or commas. */
  readonly type?: 'number' | 'string' | 'sql';
  readonly isFromRequest?: boolean;
  /** It went through `stripslashes`, and was not escaped again. */
  readonly isUnescaped?: boolean;
}

export interface Value extends Nature {
  readonly expression: Expression;
  /**
   * `quoted` and `bare` are whole values, and `part` is inside a longer string. `number` is an operand or a count of
   * rows, and `list` is in the parentheses of `IN`. `code` is anything else, such as a name, a keyword or a condition.
   */
  readonly place: 'quoted' | 'bare' | 'part' | 'number' | 'list' | 'code';
  /** It follows `LIKE`. */
  readonly isPattern: boolean;
}

const NUMBER_FUNCTIONS =
  /^(?:intval|floatval|doubleval|absint|abs|count|sizeof|strlen|time|mktime|strtotime|ip2long|(?:mt_)?rand|ceil|floor|round)$/;
const ESCAPING_FUNCTIONS = /^(?:addslashes|\w+_escape_string)$/;
const STRING_FUNCTIONS =
  /^(?:[lr]?trim|(?:mb_)?(?:substr|strtolower|strtoupper)|ucfirst|ucwords|strip_tags|htmlspecialchars|htmlentities|nl2br|(?:raw)?url(?:de|en)code|strval|strrev|basename)$/;
const TEXT_MAKERS = /^(?:md5|sha1|crypt|uniqid|serialize|json_encode|base64_encode|long2ip)$/;
const SQL_BUILDERS = /^(?:implode|join|str_repeat)$|quote|qstr|prepare/;
export const COMPARISON = /^(?:=|<>|!=|<=?|>=?|LIKE)$/;
const BEFORE_NUMBER = /^(?:LIMIT|OFFSET|TOP|BETWEEN|INTERVAL|DIV|MOD|=?[-+]|[*/%&])$/;
const MAX_STEPS = 6;

export function valuesOf(php: PhpFile, reader: SqlReader): Value[] {
  return queriesOf(php, reader).flatMap(({ statements, holes }) => {
    const tokens = statements.flatMap((statement) => statement.tokens);
    const places = placesOf(tokens);
    let index = 0;
    return holes.flatMap((expression) => {
      const { start } = php.span(expression);
      while (index < tokens.length && tokens[index].end <= start) index++;
      if (!(tokens[index]?.start <= start)) return [];
      const isPattern = tokens[index - 1]?.key === 'LIKE';
      return [{ expression, place: places[index], isPattern, ...natureOf(php, expression, MAX_STEPS) }];
    });
  });
}

function placesOf(tokens: readonly SqlToken[]): Value['place'][] {
  let isInRows = false;
  /** By depth, the key before the open parenthesis. */
  const openers: (string | undefined)[] = [];
  return tokens.map(({ kind, text, key, depth }, index) => {
    if (depth === 0 && kind === 'word') isInRows = key === 'VALUES';
    const keyAt = (distance: number): string => tokens[index + distance]?.key ?? '';
    const [before, after] = [keyAt(-1), keyAt(1)];
    if (key === '(') openers[depth + 1] = after === 'SELECT' ? undefined : before;
    if (kind === 'string') return text.slice(1, -1) === HOLE && before !== 'LIKE' ? 'quoted' : 'part';
    if (text !== HOLE || before === '.' || after === '.') return 'code';
    const isItem = /^[(,][,)]$/.test(before + after);
    if ((isInRows && isItem) || COMPARISON.test(before)) return 'bare';
    if (isItem && openers[depth] === 'IN') return 'list';
    const isSecondNumber = /^(?:LIMIT ,|BETWEEN AND)$/.test(`${keyAt(-3)} ${before}`);
    const followsAllColumns = before === '*' && /^(?:SELECT|DISTINCT|[.,])$/.test(keyAt(-2));
    return isSecondNumber || (BEFORE_NUMBER.test(before) && !followsAllColumns) ? 'number' : 'code';
  });
}

function natureOf(php: PhpFile, written: Node | undefined, steps: number): Nature {
  if (!written || steps === 0) return {};
  const node = withoutParentheses(written);
  const follow = (inner: Node | undefined): Nature => natureOf(php, inner, steps - 1);
  switch (node.kind) {
    case 'number':
      return { type: 'number' };
    case 'string':
      return { type: typeOfText(stringValue(php.tokens, node)!) };
    case 'cast':
      return node.type === 'int' || node.type === 'float' ? { type: 'number' } : follow(node.operand);
    case 'ternary':
      return either(follow(node.then ?? node.test), follow(node.else));
    case 'binary':
      if (node.operator === '??') return either(follow(node.left), follow(node.right));
      return /^[-+*/%]$/.test(node.operator) ? { type: 'number' } : {};
    case 'offset':
      return isRequestData(node) && !isChecked(php, node) ? { isFromRequest: true } : {};
    case 'variable':
      return natureOfVariable(php, node, follow);
    case 'call': {
      const name = calledFunction(php, node);
      if (NUMBER_FUNCTIONS.test(name)) return { type: 'number' };
      if (TEXT_MAKERS.test(name)) return { type: 'string' };
      if (name === 'min' || name === 'max') return either(follow(argumentOf(node, 0)), follow(argumentOf(node, 1)));
      // `date('Ymd')` gives digits only.
      if (name === 'date' || name === 'gmdate')
        return /[-:/ ]/.test(firstString(php, node) ?? '') ? { type: 'string' } : {};
      const argument = (): Nature => ({ ...follow(argumentOf(node, node.arguments.items.length - 1)), type: 'string' });
      if (name === 'stripslashes') return { ...argument(), isUnescaped: true };
      if (ESCAPING_FUNCTIONS.test(name)) return { ...argument(), isUnescaped: false };
      if (SQL_BUILDERS.test(calledFunctionOrMethod(php, node))) return { type: 'sql' };
      if (!STRING_FUNCTIONS.test(name)) return {};
      const inner = follow(argumentOf(node, 0));
      return inner.type === 'sql' ? inner : { ...inner, type: 'string' };
    }
    default:
      return {};
  }
}

function typeOfText(text: string): Nature['type'] {
  if (/['"()=,]|^[?:@%]|^(?:null|true|false|default)$/i.test(text)) return 'sql';
  return /^-?[\d.]*$/.test(text) ? undefined : 'string';
}

/** A danger on one side is a danger; a type must hold on both. */
function either(one: Nature, other: Nature): Nature {
  return {
    type: one.type === other.type ? one.type : undefined,
    isFromRequest: one.isFromRequest || other.isFromRequest,
    isUnescaped: one.isUnescaped || other.isUnescaped,
  };
}

/** Goes by the last assignment before the mention. */
function natureOfVariable(php: PhpFile, variable: Node, follow: (node: Node | undefined) => Nature): Nature {
  const changes: Use[] = [];
  let isVetted = false;
  for (const use of usesFrom(php, variable, -1)) {
    const parent = use.node.parent!;
    if (changes.length === 0) isVetted ||= isVetting(php, parent);
    if (!/^(?:read|test|argument)$/.test(use.access) && parent.last < variable.first && changes.push(use) === 2) break;
  }
  const [last, previous] = changes;
  if (!last) return {};
  let nature = follow(assignedAt(last));
  // An assignment in a branch may not have run.
  const block = last.node.parent!.parent!.parent;
  if (block && block.last < variable.first) {
    nature = { ...nature, type: either(nature, follow(previous && assignedAt(previous))).type };
  }
  return isVetted ? { isUnescaped: nature.isUnescaped } : nature;
}

const VETTING = /^(?:is_numeric|is_int|ctype_digit|in_array|preg_match|settype)$/;

const isVetting = (php: PhpFile, argument: Node): boolean =>
  argument.kind === 'argument' && VETTING.test(calledFunction(php, argument.parent!.parent));

function isRequestData(node: Node): boolean {
  return node.kind === 'offset' ? isRequestData(node.target) : isRequestArray(node);
}

/** Whether the code before it tests the element for being a number, or gives it a new value. */
function isChecked(php: PhpFile, element: Node): boolean {
  const spelled = php.text(element).replace(/\W+/g, '\\W{1,4}');
  const pattern = new RegExp(String.raw`(?:is_numeric|ctype_digit|in_array)${spelled}|${spelled}(?<![=!<>])=(?![=>])`);
  const { start } = php.span(element);
  return pattern.test(php.source.text.slice(Math.max(0, start - 5000), start));
}
