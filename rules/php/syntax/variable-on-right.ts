import { defineRule, isKind, type Node, Token, type Tokens } from '../../../src/rule-api.js';
import { isEquality } from '../../../src/analysis/comparisons.js';

/** Its last variable or element is followed by no call and no parenthesis, as in `$a->b` and `$a + 1`. */
function endsInVariable(operand: Node): boolean {
  for (let node = operand; ;) {
    switch (node.kind) {
      case 'variable':
      case 'offset':
        return true;
      case 'propertyFetch':
        if (node.member.kind === 'variable') return true;
        node = node.object;
        break;
      case 'staticFetch':
        node = node.member.kind === 'variable' ? node.member : node.class;
        break;
      case 'binary':
        node = isNameOrLiteral(node.right) ? node.left : node.right;
        break;
      case 'unary':
      case 'cast':
      case 'update':
        node = node.operand;
        break;
      default:
        return false;
    }
  }
}

/** After a name, a number or a string, the operand before it decides. */
function isNameOrLiteral(node: Node): boolean {
  if (node.kind === 'staticFetch') return node.class.kind === 'name' && node.member.kind === 'identifier';
  return isKind(node, 'number', 'string', 'literal', 'name', 'constantFetch', 'magicConstant', 'interpolated');
}

/** After any cast, it starts with `$a`, `self::$a` or the like. */
function startsWithVariable(tokens: Tokens, { first }: Node): boolean {
  let token = tokens.kind(first) === Token.Cast ? tokens.next(first) : first;
  if (/^(?:self|static|parent)$/i.test(tokens.text(token))) token = tokens.next(tokens.next(token));
  return tokens.kind(token) === Token.Variable;
}

export default defineRule({
  name: 'variable-on-right',
  description:
    'Requires a variable to be on the right of a test for equality, if the other side is a constant, a literal or a call of a function. A mistyped `=` is then a syntax error, not an assignment.',
  language: 'php',
  messages: { variableOnLeft: () => 'Put the variable on the right of the comparison, as in `true === $is_paid`.' },
  sameFaultAs: { variableOnLeft: ['yoda-conditions', 'comparison-order'] },
  example: { bad: '<?php\n$isLast = $page === count($pages);\n', good: '<?php\n$isLast = count($pages) === $page;\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      binary(node) {
        if (isEquality(node) && endsInVariable(node.left) && !startsWithVariable(tokens, node.right))
          report({ at: node.operatorToken, id: 'variableOnLeft' });
      },
    },
  }),
});
