import { defineRule, type Node, type NodeOf, type PhpFile, type Statement, Token } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';

interface MixedFile {
  readonly symbolLine: number;
  /** The file declares nothing but constants, with `const`. */
  readonly onlyConst: boolean;
  readonly effectLine: number;
  readonly isOutput: boolean;
}

function onlyDefines(php: PhpFile, expression: Node): boolean {
  if (expression.kind !== 'binary') return calledFunction(php, expression) === 'define';
  const guard = expression.left.kind === 'unary' ? expression.left.operand : expression.left;
  return calledFunction(php, guard) === 'defined' && calledFunction(php, expression.right) === 'define';
}

/** The statements that do something when the file is loaded. As in PHP_CodeSniffer, an `if` with braces counts by what it holds. */
function* effectsIn(php: PhpFile, statements: readonly Statement[]): Generator<Statement> {
  for (const statement of statements) {
    switch (statement.kind) {
      case 'namespace':
        if (!statement.braced) yield* effectsIn(php, statement.statements);
        break;
      case 'if':
        for (
          let branch: NodeOf<'if' | 'else'> | null = statement;
          branch;
          branch = branch.kind === 'if' ? branch.alternate : null
        ) {
          const { body } = branch;
          yield* body.kind === 'if'
            ? effectsIn(php, [body])
            : body.kind === 'block' && body.braced
              ? effectsIn(php, body.statements)
              : [statement];
        }
        break;
      case 'expressionStatement':
        if (!onlyDefines(php, statement.expression)) yield statement;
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

export default defineRule({
  name: 'side-effects',
  description:
    'Requires a file either to declare classes, functions and constants, or to do something when it is loaded, but not both. Code can then load a declaration without causing output or other changes.',
  language: 'php',
  messages: {
    declaresAndRuns: ({ symbolLine, effectLine, isOutput }: MixedFile) =>
      `This file declares a symbol on line ${symbolLine} and ${isOutput ? 'prints text' : 'runs code'} on line ${effectLine}: move one of the two to another file.`,
  },
  example: {
    bad: "<?php\nini_set('precision', '4');\n\nfunction half($n)\n{\n    return $n / 2;\n}\n",
    good: '<?php\nfunction half($n)\n{\n    return $n / 2;\n}\n',
  },
  create({ document, source, isDisabledAt, report }) {
    // The finding is on line 1, so a comment that disables the rule further down has to be followed here.
    const firstNotDisabled = (nodes: Iterable<Node>): Node | undefined => {
      for (const node of nodes) if (!isDisabledAt(document.tokens.line(node.first))) return node;
      return undefined;
    };
    const symbols: Node[] = [];
    const constants: Node[] = [];
    return {
      nodes: {
        class: (node) => node.name && symbols.push(node),
        function: (node) => symbols.push(node),
        call: (node) => calledFunction(document, node) === 'define' && symbols.push(node),
        constStatement: (node) => constants.push(node),
      },
      file() {
        const { tokens, program } = document;
        const symbol = firstNotDisabled(symbols) ?? firstNotDisabled(constants);
        const effect = symbol && firstNotDisabled(effectsIn(document, program.statements));
        if (!symbol || !effect) return;
        report({
          at: { start: 0, end: Math.min(tokens.end(0), source.lineEnd(1)) },
          id: 'declaresAndRuns',
          facts: {
            symbolLine: tokens.line(symbol.first),
            onlyConst: symbol.kind === 'constStatement',
            effectLine: tokens.line(effect.first),
            isOutput: tokens.kind(effect.first) === Token.InlineHtml,
          },
        });
      },
    };
  },
});
