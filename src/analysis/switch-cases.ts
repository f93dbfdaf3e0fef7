import { type Node, type NodeOf, type Statement, Token, type TokenIndex, type Tokens } from '../rule-api.js';

export type Case = NodeOf<'case'>;

/** A `break`, `continue`, `return`, `throw`, `exit` or `goto`. */
export function isJump(statement: Node): boolean {
  const node = statement.kind === 'expressionStatement' ? statement.expression : statement;
  const { kind } = node;
  // Since PHP 8.4, `exit` and `die` are functions too.
  if (kind === 'call') return node.callee.kind === 'name' && /^\\(?:exit|die)$/i.test(node.callee.name);
  return (
    kind === 'break' ||
    kind === 'continue' ||
    kind === 'return' ||
    kind === 'throw' ||
    kind === 'exit' ||
    kind === 'goto'
  );
}

/** The block in `case 1: { ... }`. */
export function bracedBodyOf({ statements: [first] }: Case): NodeOf<'block'> | undefined {
  return first?.kind === 'block' ? first : undefined;
}

/** The jump that ends a case. */
export function terminatorOf(node: Case): Statement | undefined {
  return (bracedBodyOf(node) ?? node).statements.find(isJump) ?? node.statements.find(isJump);
}

/** Whether no path runs past the end of the statement. */
function alwaysLeaves(node: Node): boolean {
  switch (node.kind) {
    case 'block':
    case 'case':
      return node.statements.some(alwaysLeaves);
    case 'else':
    case 'catch':
    case 'finally':
      return alwaysLeaves(node.body);
    case 'if':
      return !!node.alternate && alwaysLeaves(node.body) && alwaysLeaves(node.alternate);
    case 'try':
      return (
        (!!node.finally && alwaysLeaves(node.finally)) || (alwaysLeaves(node.body) && node.catches.every(alwaysLeaves))
      );
    case 'switch':
      return node.cases.some(({ test }) => !test) && alwaysLeaves(node.cases.at(-1)!) && !node.cases.some(breaksOut);
    default:
      return isJump(node);
  }
}

/** Whether the node holds a `break` or `continue` that ends only the switch around it. */
function breaksOut(node: Node): boolean {
  if (node.kind === 'break' || node.kind === 'continue') return !node.level;
  return ['case', 'block', 'if', 'else', 'try', 'catch'].includes(node.kind) && node.children.some(breaksOut);
}

export function hasEnded(node: Case): boolean {
  return alwaysLeaves(node);
}

/** Only labels, tags and the white space that a template prints between them. */
export function isStacked(tokens: Tokens, { statements }: Case): boolean {
  return statements.every(
    ({ kind, first }) => kind === 'emptyStatement' || (kind === 'inlineHtml' && isBlankOutput(tokens, first)),
  );
}

function isBlankOutput(tokens: Tokens, token: TokenIndex): boolean {
  return tokens.kind(token) === Token.InlineHtml && tokens.text(token).trim() === '';
}
