import {
  ancestor,
  isKind,
  modifierName,
  type Node,
  type NodeKind,
  type NodeOf,
  type PhpFile,
  Token,
  type TokenIndex,
} from '../rule-api.js';

/** Tells of one piece of syntax: where it stands, the PHP that brought it, and what to call it. */
export type Found = (at: TokenIndex, since: number, what: string) => void;

type Detectors = { readonly [Kind in NodeKind]?: (node: NodeOf<Kind>) => void };

// prettier-ignore
const OPERATORS: Readonly<Record<string, number>> = {
  instanceof: 500, '**': 506, '**=': 506, '??': 700, '<=>': 700, '??=': 704, '?->': 800, '|>': 805,
};

// prettier-ignore
const TYPES: ReadonlyMap<string, number> = new Map([
  ['array', 501], ['callable', 504], ['int', 700], ['float', 700], ['string', 700], ['bool', 700], ['void', 701],
  ['iterable', 701], ['object', 702], ['mixed', 800], ['static', 800], ['never', 801], ['true', 802],
]);

// prettier-ignore
const MAGIC_CONSTANTS: Readonly<Record<string, number>> = {
  __METHOD__: 500, __DIR__: 503, __NAMESPACE__: 503, __TRAIT__: 504, __PROPERTY__: 804,
};

const CLASS_KINDS = { class: 0, interface: 500, trait: 504, enum: 801 };

export function expressionSyntax({ tokens }: PhpFile, found: Found): Detectors {
  const operator = ({ operator, operatorToken }: NodeOf<'binary' | 'assign' | 'propertyFetch'>): void => {
    if (operator in OPERATORS) found(operatorToken, OPERATORS[operator], `\`${operator}\``);
  };
  const trailingComma = ({ last }: Node, since: number): void => {
    if (tokens.kind(tokens.previous(last)) === Token.Comma)
      found(tokens.previous(last), since, 'A comma at the end of this list');
  };
  const dereference = (target: Node, at: TokenIndex): void => {
    if (target.kind === 'new') found(at, 804, 'Using `new` without parentheses around it');
    else if (target.kind === 'parenthesized' && target.expression.kind === 'new')
      found(at, 504, 'Using the result of `new` at once');
  };
  return {
    binary: operator,
    assign: operator,
    propertyFetch(node) {
      operator(node);
      if (node.object.kind === 'call') found(node.operatorToken, 500, 'Chaining calls');
      dereference(node.object, node.operatorToken);
    },
    offset({ target, opener }) {
      if (target.kind === 'call') found(opener, 504, 'Indexing the result of a call');
      if (isKind(target, 'array', 'string')) found(opener, 505, 'Indexing a literal');
    },
    staticFetch(node) {
      const isName = node.member.kind === 'identifier' && node.member.name.toLowerCase() === 'class';
      if (isName) found(node.last, node.class.kind === 'name' ? 505 : 800, 'This use of `::class`');
      else if (node.class.kind !== 'name') found(node.operatorToken, 503, 'Static access through a variable');
      else if (/^static$/i.test(node.class.name)) found(node.first, 503, '`static::`');
      else if (/^self$/i.test(node.class.name)) found(node.first, 500, '`self::`');
    },
    array: ({ short, first }) => found(first, short ? 504 : 0, 'An array in square brackets'),
    list({ short, first, items, parent }) {
      if (short || items.some((item) => item?.key))
        found(first, 701, short ? 'Unpacking with square brackets' : 'A `list()` with keys');
      else if (parent!.kind === 'foreach') found(first, 505, '`list()` in `foreach`');
    },
    entry: ({ spread, first }) => found(first, spread ? 704 : 0, '`...` in an array'),
    argument: ({ spread, name, first }) =>
      found(first, name ? 800 : spread ? 506 : 0, name ? 'A named argument' : '`...` in a call'),
    arguments(node) {
      if (node.items.length === 0 && tokens.next(node.first) !== node.last) found(node.first, 801, '`(...)`');
      trailingComma(node, 703);
    },
    parameters: (node) => trailingComma(node, 800),
    closureUses: (node) => trailingComma(node, 800),
    ternary: ({ then, question }) => found(question, then ? 0 : 503, '`?:`'),
    closure: ({ keyword }) => found(keyword, 503, 'A closure'),
    arrowFunction: ({ keyword }) => found(keyword, 704, 'An arrow function'),
    match: ({ first }) => found(first, 800, '`match`'),
    clone: ({ first }) => found(first, 500, '`clone`'),
    yield: ({ first }) => found(first, 505, '`yield`'),
    yieldFrom: ({ first }) => found(first, 700, '`yield from`'),
    throw({ first, parent }) {
      if (parent!.kind === 'expressionStatement') found(first, 500, '`throw`');
      else found(first, 800, '`throw` inside an expression');
    },
    empty: ({ first, operand }) => found(first, operand.kind === 'call' ? 505 : 0, '`empty()` of a call'),
    reference: ({ first, parent }) => found(first, parent!.kind === 'foreach' ? 500 : 0, '`&` in `foreach`'),
    new: ({ first, parent }) =>
      found(first, isKind(parent, 'parameter', 'staticVariable', 'constant') ? 801 : 0, '`new` as a first value'),
    magicConstant({ first }) {
      const name = tokens.text(first).toUpperCase();
      found(first, MAGIC_CONSTANTS[name] ?? 0, `\`${name}\``);
    },
    number({ first }) {
      const text = tokens.text(first);
      found(
        first,
        /^0o/i.test(text) ? 801 : text.includes('_') ? 704 : /^0b/i.test(text) ? 504 : 0,
        'This form of number',
      );
    },
    interpolated({ form, first, last }) {
      const isIndented = (form === 'heredoc' || form === 'nowdoc') && /^[ \t]/.test(tokens.text(last));
      if (isIndented) found(last, 703, 'An indented closing label');
      else if (form === 'nowdoc') found(first, 503, 'A nowdoc');
    },
  };
}

export function declarationSyntax({ tokens }: PhpFile, found: Found): Detectors {
  const modifiers = (node: NodeOf<'class' | 'method' | 'properties'>): void => {
    const names = node.modifiers.map((token) => modifierName(tokens, token));
    const versions = names.map((name): number => {
      if (name === 'readonly') return node.kind === 'class' ? 802 : 801;
      return name.endsWith('(set)') ? 804 : name === 'var' ? 0 : 500;
    });
    const newest = versions.indexOf(Math.max(...versions));
    if (newest >= 0) found(node.modifiers[newest], versions[newest], `\`${names[newest]}\``);
  };
  const returnType = ({ returnType }: NodeOf<'function' | 'method'>): void => {
    if (returnType) found(returnType.first, 700, 'A return type');
  };
  return {
    namespace: ({ first }) => found(first, 503, 'A namespace'),
    import: ({ first, prefix, importKind }) =>
      found(first, prefix ? 700 : importKind === 'class' ? 503 : 506, 'This form of `use`'),
    name: ({ first, name }) => found(first, name.includes('\\') ? 503 : 0, 'A name with a backslash'),
    constStatement: ({ first }) => found(first, 503, '`const` outside a class'),
    constant: ({ name, value }) =>
      found(name.first, isKind(value, 'binary', 'array', 'ternary') ? 506 : 0, 'A constant with such a value'),
    declare({ first, directives }) {
      if (directives.some(({ name }) => name.name.toLowerCase() === 'strict_types'))
        found(first, 700, '`strict_types`');
    },
    goto: ({ first }) => found(first, 503, '`goto`'),
    try: ({ first }) => found(first, 500, '`try`'),
    catch({ first, types, variable }) {
      found(
        first,
        !variable ? 800 : types.length > 1 ? 701 : 0,
        variable ? 'Catching several types' : '`catch` without a variable',
      );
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
    classConstants({ type, modifiers, first }) {
      if (type) found(type.first, 803, 'A typed constant');
      else
        found(
          first,
          modifiers.length > 0 ? 701 : 500,
          modifiers.length > 0 ? 'A constant with a visibility' : 'A class constant',
        );
    },
    properties(node) {
      modifiers(node);
      if (node.type) found(node.type.first, 704, 'A typed property');
    },
    hook: ({ name }) => found(name.first, 804, 'A property hook'),
    function: returnType,
    method(node) {
      modifiers(node);
      returnType(node);
    },
    parameter({ modifiers, variadic, first }) {
      if (modifiers.length > 0) found(first, 800, 'A promoted property');
      else if (variadic) found(first, 506, 'A variadic parameter');
    },
    namedType({ first, name, parent }) {
      if (isKind(parent, 'unionType', 'intersectionType')) return;
      const isReturnType =
        isKind(parent, 'closure') || (parent!.kind === 'nullableType' && !ancestor(parent!, 'parameter'));
      found(first, Math.max(TYPES.get(name.toLowerCase()) ?? 500, isReturnType ? 700 : 0), 'This type');
    },
    nullableType: ({ first }) => found(first, 701, 'A nullable type'),
    unionType: ({ first }) => found(first, 800, 'A union type'),
    intersectionType: ({ first, parent }) =>
      found(first, parent!.kind === 'unionType' ? 802 : 801, 'An intersection type'),
  };
}
