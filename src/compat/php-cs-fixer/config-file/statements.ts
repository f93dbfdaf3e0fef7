import type { Node, NodeOf, Statement } from '../../../php/nodes.js';
import { parsePhp, type PhpFile } from '../../../php/php-file.js';
import { LimitFault, SyntaxFault } from '../../../text/language.js';
import { Source } from '../../../text/source.js';
import { Expressions, type State } from './expressions.js';
import { asBoolean, isArray, OverBudget, Unknown, type Value } from './values.js';

/** Undefined where the statements ran to their end. */
type Outcome = { readonly returned: Value } | undefined;

const COST_OF_STATEMENT = 25;
const COST_OF_PARSING = 5;

function parse(path: string, text: string): PhpFile | Unknown {
  const source = new Source(text);
  try {
    return parsePhp(source);
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof LimitFault)) throw error;
    const line = error instanceof SyntaxFault ? source.lineAt(error.span.start) : 1;
    return new Unknown(path, line, `This is not valid PHP. ${error.message}`);
  }
}

/** What a file returns. */
export function evaluateFile(path: string, text: string, state: State): Value {
  state.budget.spend(text.length * COST_OF_PARSING);
  const file = parse(path, text);
  if (file instanceof Unknown) return file;
  const statements = new Statements(new Expressions(path, file, state), state);
  try {
    const outcome = statements.run(file.program.statements);
    return outcome ? outcome.returned : new Unknown(path, file.source.lineCount, 'The file returns nothing.');
  } catch (error) {
    if (!(error instanceof OverBudget || error instanceof RangeError)) throw error;
    // What was cut short may have changed anything, so the whole evaluation ends.
    const line = statements.current ? file.tokens.line(statements.current.first) : 1;
    throw new LimitReached(new Unknown(path, line, 'It takes too much time or memory to evaluate.'));
  }
}

export class LimitReached extends Error {
  constructor(readonly unknown: Unknown) {
    super();
  }
}

class Statements {
  current: Node | undefined;

  constructor(
    private readonly expressions: Expressions,
    private readonly state: State,
  ) {}

  run(statements: readonly Statement[]): Outcome {
    for (const statement of statements) {
      this.current = statement;
      this.state.budget.spend(COST_OF_STATEMENT);
      const outcome = this.runOne(statement);
      if (outcome) return outcome;
    }
    return undefined;
  }

  private runOne(node: Statement): Outcome {
    const { expressions, state } = this;
    switch (node.kind) {
      case 'namespace':
      case 'block':
        return this.run(node.statements);
      case 'declare':
        return node.body ? this.run([node.body]) : undefined;
      case 'import':
      case 'echo':
      case 'inlineHtml':
      case 'emptyStatement':
      case 'class':
      case 'function':
        return undefined;
      case 'expressionStatement':
        // A guard that stops the tool has no bearing on the runs that get past it.
        if (/^(?:exit|throw)$/.test(node.expression.kind))
          return state.condition ? undefined : { returned: expressions.giveUp(node) };
        return void expressions.valueOf(node.expression);
      case 'constStatement':
        for (const { name, value } of node.constants)
          state.variables.set(`const ${name.name}`, expressions.valueOf(value));
        return undefined;
      case 'unset':
        return this.guarded(() => void node.variables.forEach((each) => expressions.unset(each)));
      case 'return':
        return {
          returned: state.condition ?? (node.value ? expressions.valueOf(node.value) : expressions.giveUp(node)),
        };
      case 'if':
        return this.branch(node);
      case 'foreach':
        return this.guarded(() => this.loop(node));
      default:
        return { returned: expressions.giveUp(node) };
    }
  }

  private guarded(run: () => Outcome): Outcome {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof Unknown)) throw error;
      return { returned: error };
    }
  }

  private branch({ test, body, alternate }: NodeOf<'if'>): Outcome {
    const value = this.expressions.valueOf(test);
    const otherwise = alternate ? [alternate.kind === 'if' ? alternate : alternate.body] : [];
    if (value instanceof Unknown) return this.perhaps(value, [body, ...otherwise]);
    return this.run(asBoolean(value) ? [body] : otherwise);
  }

  private loop(node: NodeOf<'foreach'>): Outcome {
    const source = this.expressions.valueOf(node.source);
    if (!isArray(source) || node.value.kind !== 'variable') return { returned: this.expressions.giveUp(node) };
    for (const [key, value] of source) {
      if (node.key) this.expressions.assign(node.key, key);
      this.expressions.assign(node.value, value);
      const outcome = this.run([node.body]);
      if (outcome) return outcome;
    }
    return undefined;
  }

  /** Whatever these statements set becomes unknown. */
  private perhaps(condition: Unknown, statements: readonly Statement[]): Outcome {
    const before = this.state.condition;
    this.state.condition ??= condition;
    const outcome = this.run(statements);
    this.state.condition = before;
    return outcome;
  }
}
