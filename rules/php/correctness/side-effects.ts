import { defineRule, type Node, type NodeOf, type PhpFile, type Statement, Token } from '../../../src/rule-api.js';

const SNIFF = 'PSR1.Files.SideEffects';
const SWITCH = /phpcs:(disable|enable)\b[ \t]*((?:(?!--)[\w.,\t -])*)/i;

function calls(node: Node, name: string): boolean {
  if (node.kind !== 'call' || node.callee.kind !== 'name') return false;
  const called = node.callee.name;
  return called.length <= name.length + 1 && called.replace('\\', '').toLowerCase() === name;
}

function onlyDefines(expression: Node): boolean {
  if (expression.kind !== 'binary') return calls(expression, 'define');
  const guard = expression.left.kind === 'unary' ? expression.left.operand : expression.left;
  return calls(guard, 'defined') && calls(expression.right, 'define');
}

/** The statements that do something when the file is loaded. As in PHP_CodeSniffer, an `if` with braces counts by what it holds. */
function* effectsIn(statements: readonly Statement[]): Generator<Statement> {
  for (const statement of statements) {
    switch (statement.kind) {
      case 'namespace':
        if (!statement.braced) yield* effectsIn(statement.statements);
        break;
      case 'if':
        for (
          let branch: NodeOf<'if' | 'else'> | null = statement;
          branch;
          branch = branch.kind === 'if' ? branch.alternate : null
        ) {
          const { body } = branch;
          yield* body.kind === 'if'
            ? effectsIn([body])
            : body.kind === 'block' && body.braced
              ? effectsIn(body.statements)
              : [statement];
        }
        break;
      case 'expressionStatement':
        if (!onlyDefines(statement.expression)) yield statement;
        break;
      case 'class':
      case 'function':
      case 'constStatement':
      case 'import':
      case 'declare':
      case 'emptyStatement':
      case 'closeTag':
        break;
      default:
        yield statement;
    }
  }
}

/** The finding stands on line 1, so a comment that disables the rule further down has to be honoured here. */
function firstNotDisabled(php: PhpFile, nodes: Iterable<Node>): Node | undefined {
  const comments = php.source.text.includes('phpcs:') ? php.comments() : [];
  let isDisabled = false;
  let index = 0;
  for (const node of nodes) {
    for (; index < comments.length && comments[index].start < php.tokens.start(node.first); index++) {
      const [, verb, list] = SWITCH.exec(php.source.text.slice(comments[index].start, comments[index].end)) ?? [];
      const names = list?.match(/[\w.]+/g) ?? ['PSR1'];
      if (verb && names.some((name) => `${SNIFF}.FoundWithSymbols`.startsWith(name))) isDisabled = /^d/i.test(verb);
    }
    if (!isDisabled) return node;
  }
  return undefined;
}

export default defineRule({
  name: 'side-effects',
  description:
    'Lets a file either declare classes, functions and constants, or do something when it is loaded, but not both.',
  language: 'php',
  example: {
    bad: "<?php\nini_set('precision', '4');\n\nfunction half($n)\n{\n    return $n / 2;\n}\n",
    good: '<?php\nfunction half($n)\n{\n    return $n / 2;\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: true } },
  create({ document, source, report }) {
    const symbols: Node[] = [];
    const constants: Node[] = [];
    return {
      nodes: {
        class: (node) => node.name && symbols.push(node),
        function: (node) => symbols.push(node),
        call: (node) => calls(node, 'define') && symbols.push(node),
        constStatement: (node) => constants.push(node),
      },
      file() {
        const { tokens, program } = document;
        const symbol = firstNotDisabled(document, symbols) ?? firstNotDisabled(document, constants);
        const effect = symbol && firstNotDisabled(document, effectsIn(program.statements));
        if (!symbol || !effect) return;
        const action = tokens.kind(effect.first) === Token.InlineHtml ? 'prints text' : 'runs code';
        report({
          at: { start: 0, end: Math.min(tokens.end(0), source.lineEnd(1)) },
          message:
            `This file declares a symbol on line ${tokens.line(symbol.first)} and ${action} on line ` +
            `${tokens.line(effect.first)}: move one of the two to another file.`,
          phpcs: symbol.kind === 'constStatement' ? undefined : `${SNIFF}.FoundWithSymbols`,
        });
      },
    };
  },
});
