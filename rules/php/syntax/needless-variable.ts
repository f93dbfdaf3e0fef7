import { ancestor, defineRule, isKind, type Node, quote, shared, Token, visit } from '../../../src/rule-api.js';

const SUPERGLOBAL = /^(?:GLOBALS|_(?:SERVER|GET|POST|FILES|COOKIE|SESSION|REQUEST|ENV))$/;

/** Other code may see a variable of the function after it returns. */
const sharesVariables = shared((owner: Node): boolean => {
  let found = false;
  visit(owner, (node) => {
    found ||=
      isKind(node, 'reference', 'global', 'static', 'include', 'eval', 'try') ||
      ('byReference' in node && node.byReference) ||
      (node.kind === 'binary' && node.operator === '&') ||
      (node.kind === 'variable' && (node.name === null || SUPERGLOBAL.test(node.name)));
    return !found;
  });
  return found;
});

export default defineRule({
  name: 'needless-variable',
  description:
    'Forbids a variable that is assigned only to be returned by the next statement. Returning the value says the same in one step. Functions with references, `global`, `static` or `try` are left alone, and so is an assignment with a docblock. There is no fix, since the old value of the variable would be destroyed later.',
  language: 'php',
  messages: {
    onlyReturned: ({ name }: { name: string }) => `Return this value without assigning it to ${quote(`$${name}`)}.`,
  },
  example: {
    bad: '<?php\nfunction fee()\n{\n    $fee = rate() * 2;\n    return $fee;\n}\n',
    good: '<?php\nfunction fee()\n{\n    return rate() * 2;\n}\n',
  },
  create: ({ document: php, document: { tokens }, report }) => ({
    nodes: {
      return(node) {
        const { value } = node;
        const end = tokens.previous(node.first);
        if (value?.kind !== 'variable' || value.name === null || tokens.kind(end) !== Token.Semicolon) return;
        const earlier = php.ownerOf(end);
        if (earlier.kind !== 'expressionStatement' || earlier.parent !== node.parent) return;
        const { expression } = earlier;
        if (
          expression.kind !== 'assign' ||
          expression.operator !== '=' ||
          php.text(expression.left) !== php.text(value)
        )
          return;
        if (![Token.Semicolon, Token.OpenBrace, Token.CloseBrace].includes(tokens.kind(tokens.previous(earlier.first))))
          return;
        if (tokens.kind(tokens.previousVisible(earlier.first)) === Token.DocComment) return;
        const owner = ancestor(node, 'function', 'method', 'closure');
        if (owner && !sharesVariables(owner))
          report({ at: expression.left, id: 'onlyReturned', facts: { name: value.name } });
      },
    },
  }),
});
