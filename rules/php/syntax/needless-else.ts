import {
  type Block,
  defineRule,
  type Edit,
  isComment,
  isKind,
  type Node,
  type NodeOf,
  option,
  type PhpFile,
  remove,
  replace,
  Token,
  type TokenIndex,
  type Tokens,
  visit,
} from '../../../src/rule-api.js';
import { leaves, statementsOf } from '../../../src/analysis/control-flow.js';

function followsEmptyBlock(tokens: Tokens, first: TokenIndex): boolean {
  let token = tokens.previous(first);
  if (tokens.kind(token) !== Token.CloseBrace) return false;
  while (tokens.kind(token) === Token.CloseBrace) token = tokens.previous(token);
  return tokens.kind(token) !== Token.Semicolon;
}

/** The branch ends in a plain jump, which holds no statements of its own. */
function jumpsAway(tokens: Tokens, body: NodeOf<'if'>['body']): boolean {
  const jump = statementsOf(body).at(-1);
  if (!jump || !(leaves(jump) || isKind(jump, 'break', 'continue', 'goto'))) return false;
  const before = tokens.kind(tokens.previous(jump.first));
  if (tokens.kind(jump.first) === Token.Throw && before !== Token.Semicolon && before !== Token.OpenBrace) return false;
  if (followsEmptyBlock(tokens, jump.first)) return false;
  for (let token = jump.first + 1; token < jump.last; token++)
    if (tokens.kind(token) === Token.Semicolon || tokens.kind(token) === Token.Throw) return false;
  return tokens.kind(jump.last) === Token.Semicolon;
}

/** As the body of another statement, an `if` has no place after it. */
const isInStatementList = ({ parent }: Node): boolean => isKind(parent, 'block', 'program', 'namespace', 'case');

function followsOnlyJumps(tokens: Tokens, node: NodeOf<'else'>): boolean {
  let branch: Node = node;
  while (branch.parent!.kind === 'if' && branch.parent!.alternate === branch) {
    const previous: NodeOf<'if'> = branch.parent!;
    if (!jumpsAway(tokens, previous.body)) return false;
    branch = previous;
  }
  return isInStatementList(branch);
}

function declaresSomething(body: Node): boolean {
  let found = false;
  visit(body, (node) => {
    found ||= node.kind === 'function' || (node.kind === 'class' && !!node.name);
    return !found;
  });
  return found;
}

/** Takes one step off the indent of the lines that start in white space or in a comment. */
function outdent({ tokens, source }: PhpFile, first: TokenIndex, last: TokenIndex, outer: string): Edit[] {
  const inner = source.indentOf(tokens.line(first));
  if (!inner.startsWith(outer) || inner === outer) return [];
  const edits: Edit[] = [];
  for (let line = tokens.line(first); line <= tokens.endLine(last); line++) {
    const start = source.lineStart(line);
    const kind = tokens.kind(tokens.at(start));
    if ((kind === Token.Whitespace || isComment(kind)) && source.text.startsWith(inner, start))
      edits.push(remove({ start: start + outer.length, end: start + inner.length }));
  }
  return edits;
}

function unwrap(php: PhpFile, keyword: TokenIndex, { first: opener, last: closer }: Block): Edit[] {
  const { tokens, source } = php;
  const [first, last] = [tokens.nextVisible(opener), tokens.previousVisible(closer)];
  const afterComment = tokens.kind(tokens.previousVisible(keyword)) === Token.LineComment;
  const start = afterComment && !tokens.endsLine(opener) ? tokens.start(keyword) : tokens.gapBefore(keyword).start;
  if (first === closer) return [remove({ start: tokens.gapBefore(keyword).start, end: tokens.end(closer) })];
  const opening = tokens.hasCommentBetween(keyword, opener)
    ? [remove(tokens.span(keyword)), remove(tokens.span(opener))]
    : [remove({ start, end: tokens.end(opener) })];
  if (!tokens.startsLine(closer) || !tokens.endsLine(closer)) return [...opening, remove(tokens.span(closer))];

  // The line of the brace stays as a blank line, where it is the only gap before more statements.
  const next = tokens.nextVisible(closer);
  const needsGap = tokens.line(next) === tokens.line(closer) + 1 && !isEndOfBlock(tokens.kind(next));
  const lineBreak = source.text.slice(source.lineEnd(tokens.line(closer) - 1), source.lineStart(tokens.line(closer)));
  const closing = replace({ start: tokens.end(last), end: tokens.end(closer) }, needsGap ? lineBreak : '');
  const moved = tokens.startsLine(first) ? outdent(php, first, last, source.indentOf(tokens.line(closer))) : [];
  return [...opening, ...moved, closing];
}

const isEndOfBlock = (kind: Token): boolean =>
  [Token.CloseBrace, Token.Case, Token.Default, Token.EndOfFile].includes(kind);

export default defineRule({
  name: 'needless-else',
  description:
    'Forbids an `else` that is empty, or that follows only branches which end in `return`, `throw`, `exit`, `break`, `continue` or `goto`. The code does the same without it, with less nesting. `else if`, the colon form, and an `else` that declares a function or class are left alone.',
  language: 'php',
  options: {
    elseif: option.boolean(false, 'Also reports an `elseif` or `else if` after such branches, without a fix.'),
  },
  messages: {
    elseifAfterJump: () => 'Make this an `if` of its own: each branch before it ends in a jump, such as `return`.',
    afterJump: () => 'Remove this `else`: each branch before it ends in a jump, such as `return`.',
    emptyElse: () => 'Remove this `else`, which does nothing.',
  },
  sameFaultAs: { afterJump: ['else-after-return'], elseifAfterJump: ['else-after-return'] },
  example: {
    bad: '<?php\nif ($paid) {\n    return 0;\n} else {\n    remind();\n}\n',
    good: '<?php\nif ($paid) {\n    return 0;\n}\nremind();\n',
  },
  create: ({ document, document: { tokens }, options, report }) => ({
    nodes: {
      if(node) {
        if (!options.elseif || !isInStatementList(node) || (node.body.kind === 'block' && !node.body.braced)) return;
        let branch: NodeOf<'if' | 'else'> = node;
        while (branch.kind === 'if' && branch.alternate && jumpsAway(tokens, branch.body)) {
          branch = branch.alternate;
          if (branch.kind === 'if' || branch.body.kind === 'if') report({ at: branch.first, id: 'elseifAfterJump' });
        }
      },
      else(node) {
        const { first, body } = node;
        if (body.kind === 'if' || (body.kind === 'block' && !body.braced)) return;
        const isEmpty = body.kind === 'block' && tokens.next(body.first) === body.last;
        if (!isEmpty && (!followsOnlyJumps(tokens, node) || declaresSomething(body))) return;
        report({
          at: first,
          id: isEmpty ? 'emptyElse' : 'afterJump',
          fix: () =>
            body.kind === 'block'
              ? unwrap(document, first, body)
              : remove({ start: tokens.start(first), end: tokens.gapAfter(first).end }),
        });
      },
    },
  }),
});
