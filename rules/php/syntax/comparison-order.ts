import {
  defineRule,
  type Edit,
  isArrow,
  isKind,
  type Node,
  type NodeOf,
  option,
  replace,
  Token,
  type Tokens,
} from '../../../src/rule-api.js';

const SIDES = ['any', 'left', 'right'] as const;

// prettier-ignore
const OPERATORS: Readonly<Record<string, 'loose' | 'strict' | 'ordering' | undefined>> = {
  '==': 'loose', '!=': 'loose', '<>': 'loose', '===': 'strict', '!==': 'strict',
  '<': 'ordering', '<=': 'ordering', '>': 'ordering', '>=': 'ordering',
};

const MIRRORED: Readonly<Record<string, string | undefined>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

function isConstant(node: Node): boolean {
  switch (node.kind) {
    case 'array':
      return node.items.length === 0;
    case 'unary':
      return node.operator === '-' && node.operand.kind === 'number';
    case 'constantFetch':
      return !/^namespace\\/i.test(node.name);
    case 'staticFetch':
      if (node.member.kind !== 'identifier') return false;
      return node.class.kind === 'name'
        ? !/^static$/i.test(node.class.name)
        : node.class.kind === 'staticFetch' && isConstant(node.class);
    default:
      return isKind(node, 'number', 'string', 'literal', 'magicConstant');
  }
}

/** It would take in what is put after it, as in `false === $row = next($rows)`. */
function isOpenEnded(operand: Node): boolean {
  for (let node: Node | undefined = operand; node?.last === operand.last; node = node.children.at(-1))
    if (isKind(node, 'assign', 'include', 'print', 'throw', 'yield', 'yieldFrom', 'arrowFunction')) return true;
  return false;
}

/** `elementFirst` is `$a[0] + 1` or `$a[0]()`, and `dynamicProperty` is `$a->$b`. */
type Shape = 'elementFirst' | 'dynamicProperty' | 'other';

// prettier-ignore
const IN_CHAIN: ReadonlySet<Token> = new Set([
  Token.Variable, Token.Identifier, Token.QualifiedName, Token.Arrow, Token.NullsafeArrow, Token.DoubleColon,
]);

function shapeOf(tokens: Tokens, { first, last }: Node): Shape {
  let hasArrow = false;
  for (let token = first; token <= last; token = tokens.next(token)) {
    const kind = tokens.kind(token);
    hasArrow ||= isArrow(kind);
    if (IN_CHAIN.has(kind)) continue;
    if ((kind !== Token.OpenBracket && kind !== Token.OpenBrace) || token === first) return 'other';
    if (tokens.partner(token) === last) return 'other';
    token = tokens.next(tokens.partner(token));
    const isSecondIndex = kind === Token.OpenBracket && tokens.kind(token) === Token.OpenBracket;
    if (!isSecondIndex && !isArrow(tokens.kind(token))) return 'elementFirst';
    hasArrow = true;
  }
  return hasArrow && tokens.kind(last) === Token.Variable ? 'dynamicProperty' : 'other';
}

export default defineRule({
  name: 'comparison-order',
  description:
    'Requires the constant of a comparison to be on the side that is chosen for its operator. Conditions then all read the same way. An operand that starts with a parenthesis stays where it is, and there is a fix only where the order of evaluation cannot matter.',
  language: 'php',
  options: {
    loose: option.choice(SIDES, 'right', 'The side of the constant for `==` and `!=`.', { noOpinion: 'any' }),
    strict: option.choice(SIDES, 'right', 'The side for `===` and `!==`.', { noOpinion: 'any' }),
    ordering: option.choice(SIDES, 'any', 'The side for `<`, `<=`, `>` and `>=`.', { noOpinion: 'any' }),
  },
  messages: {
    wrongSide: ({ side }: { side: string; operand: Shape }) => `Put the constant on the ${side} of the comparison.`,
  },
  sameFaultAs: { wrongSide: ['yoda-conditions'] },
  example: { bad: '<?php\n$isEmpty = 0 === count($cart);\n', good: '<?php\n$isEmpty = count($cart) === 0;\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const swap = ({ left, right, operator, operatorToken }: NodeOf<'binary'>): Edit[] => [
      replace(document.span(left), document.text(right)),
      replace(tokens.span(operatorToken), MIRRORED[operator] ?? tokens.text(operatorToken)),
      replace(document.span(right), document.text(left)),
    ];
    return {
      inStrings: true,
      nodes: {
        binary(node) {
          const group = OPERATORS[node.operator];
          const side = group ? options[group] : 'any';
          if (side === 'any') return;
          const [constant, other] = side === 'left' ? [node.right, node.left] : [node.left, node.right];
          if (!isConstant(constant) || isConstant(other)) return;
          if (tokens.kind(other.first) === Token.OpenParen || isOpenEnded(other)) return;
          report({
            at: node.operatorToken,
            id: 'wrongSide',
            facts: { side, operand: shapeOf(tokens, other) },
            fix: () => swap(node),
          });
        },
      },
    };
  },
});
