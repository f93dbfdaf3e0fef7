import type { NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { isKind } from '../traversal.js';
import { type Detectors, findTrailingComma, type Found } from './detectors.js';

// prettier-ignore
const OPERATORS: ReadonlyMap<string, number> = new Map([
  ['instanceof', 500], ['**', 506], ['**=', 506], ['??', 700], ['<=>', 700], ['??=', 704], ['|>', 805],
]);

export function expressionSyntax(tokens: Tokens, found: Found): Detectors {
  const operator = ({ operator, operatorToken, right }: NodeOf<'binary' | 'assign'>): void => {
    const since = OPERATORS.get(operator);
    if (!since) return;
    if (operator === 'instanceof' && right.kind === 'parenthesized')
      found(right.first, 800, 'An expression as the name of a class');
    found(operatorToken, since, `\`${operator}\``);
  };
  return {
    binary: operator,
    assign: operator,
    array: ({ short, first }) => found(first, short ? 504 : 0, 'An array in square brackets'),
    list({ short, first, items, parent }) {
      if (short) found(first, 701, 'Unpacking with square brackets');
      if (items.some((item) => item?.key)) found(first, 701, 'A `list()` with keys');
      if (parent!.kind === 'foreach') found(first, 505, '`list()` in `foreach`');
    },
    entry({ spread, byReference, first, parent }) {
      if (spread) found(first, 704, '`...` in an array');
      if (byReference && parent!.kind === 'list') found(first, 703, '`&` in a list of variables');
    },
    argument({ spread, name, first }) {
      if (name) found(first, 800, 'A named argument');
      if (spread) found(first, 506, '`...` in a call');
    },
    arguments({ items, first, last }) {
      if (items.length === 0 && tokens.next(first) !== last) found(first, 801, '`(...)`');
      if (items.at(-1)?.name && items.some(({ spread }) => spread))
        found(items.at(-1)!.first, 801, 'A named argument after `...`');
      findTrailingComma(tokens, last, 703, found);
    },
    isset: ({ last }) => findTrailingComma(tokens, last, 703, found),
    unset: ({ last }) => findTrailingComma(tokens, tokens.previous(last), 703, found),
    parameters: ({ last }) => findTrailingComma(tokens, last, 800, found),
    closureUses: ({ last }) => findTrailingComma(tokens, last, 800, found),
    ternary: ({ then, question }) => found(question, then ? 0 : 503, '`?:`'),
    closure({ keyword, modifiers, returnType }) {
      found(keyword, 503, 'A closure');
      if (modifiers.length > 0) found(modifiers[0], 504, 'A static closure');
      if (returnType) found(returnType.first, 700, 'A return type');
    },
    arrowFunction: ({ keyword }) => found(keyword, 704, 'An arrow function'),
    match: ({ first }) => found(first, 800, '`match`'),
    cast: ({ first, type }) => found(first, type === 'void' ? 805 : 0, '`(void)`'),
    clone({ first, operand }) {
      if (operand.kind === 'arguments') found(first, 805, '`clone` with arguments');
      else found(first, 500, '`clone`');
    },
    exit({ first, arguments: list }) {
      if (!list || tokens.next(list.first) === list.last) return;
      const [only] = list.items;
      const isPlain = only && !only.name && !only.spread && tokens.next(only.last) === list.last;
      if (!isPlain) found(first, 804, '`exit` as a function');
    },
    yield({ first, value, parent }) {
      found(first, 505, '`yield`');
      const isEnclosed = tokens.kind(tokens.previous(first)) === Token.OpenParen;
      if (value && !isEnclosed && parent!.kind !== 'expressionStatement')
        found(first, 700, '`yield` inside an expression without parentheses');
    },
    yieldFrom({ first }) {
      if (/[/#]/.test(tokens.text(first))) found(first, 803, 'A comment inside `yield from`');
      found(first, 700, '`yield from`');
    },
    throw({ first, parent }) {
      if (parent!.kind === 'expressionStatement') found(first, 500, '`throw`');
      else found(first, 800, '`throw` inside an expression');
    },
    empty({ first, operand }) {
      if (operand.kind === 'call') found(first, 505, '`empty()` of a call');
      else if (!isKind(operand, 'variable', 'offset', 'propertyFetch', 'staticFetch'))
        found(first, 505, '`empty()` of an expression');
    },
    reference: ({ first, parent }) => found(first, parent!.kind === 'foreach' ? 500 : 0, '`&` in `foreach`'),
    new({ class: name }) {
      if (name.kind === 'parenthesized') found(name.first, 800, 'An expression as the name of a class');
      else if (name.kind === 'name' && /^static$/i.test(name.name)) found(name.first, 503, '`new static`');
    },
  };
}
