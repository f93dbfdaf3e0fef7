import { withOwnLines } from '../../../src/analysis/comments/comment-lines.js';
import { type Case, isJump } from '../../../src/analysis/switch-cases.js';
import {
  defineRule,
  type Edit,
  insert,
  isComment,
  isKind,
  option,
  quote,
  remove,
  replace,
  type Statement,
  Token,
  type TokenIndex,
  visit,
} from '../../../src/rule-api.js';

/** A jump, or an expression with `exit` in it, as in `connect() or exit`. */
function endsCase(statement: Statement): boolean {
  let ends = isJump(statement);
  if (!isKind(statement, 'expressionStatement', 'echo')) return ends;
  visit(statement, (node) => {
    ends ||= node.kind === 'exit';
    return !isKind(node, 'closure', 'class', 'match');
  });
  return ends;
}

export default defineRule({
  name: 'fall-through-comment',
  description:
    'Requires a fixed comment on the last line of a case that has statements and no jump of its own, and forbids it in other cases. The comment then always means the same. Cases with `try`, `do`, a bare block or markup are left alone. To follow the branches of a case, see `switch-fall-through`.',
  language: 'php',
  fixMayChange: ['comments'],
  options: { text: option.string('no break', 'What the comment starts with.') },
  messages: {
    missing: ({ text }: { text: string }) => `End the case above with \`break\`, or with ${quote(`// ${text}`)}.`,
    misplaced: () => 'Put this comment on its own line, right before the next case.',
    spelling: ({ text }: { text: string }) => `Write the comment as ${quote(text)}.`,
    needless: () => 'Remove this comment: no statement falls through here.',
  },
  example: {
    bad: '<?php\nswitch ($size) {\n    case 2:\n        wrap();\n    case 1:\n        send();\n}\n',
    good: '<?php\nswitch ($size) {\n    case 2:\n        wrap();\n        // no break\n    case 1:\n        send();\n}\n',
  },
  create({ document, source, options: { text }, report }) {
    const { tokens } = document;
    const textStart = (comment: TokenIndex): number => /^(?:\/\/|#|\/\*\*?)\s*/.exec(tokens.text(comment))![0].length;
    const wordsOf = (comment: TokenIndex): string =>
      tokens.text(comment).slice(textStart(comment)).slice(0, text.length);

    function isMark(comment: TokenIndex): boolean {
      if (wordsOf(comment).toLowerCase() !== text.toLowerCase()) return false;
      const rest = tokens.text(comment).slice(textStart(comment) + text.length);
      return tokens.kind(comment) === Token.LineComment || /^(?:\s|\*\/)/.test(rest);
    }

    /** The last such comment between the statements of a case. */
    function markIn(node: Case): TokenIndex | undefined {
      let mark: TokenIndex | undefined;
      for (const code of [node.separator, ...node.statements.map(({ last }) => last)]) {
        for (let token = code + 1; token < tokens.next(code); token++) {
          if (isComment(tokens.kind(token)) && isMark(token)) mark = token;
        }
      }
      return mark;
    }

    function removeMark(mark: TokenIndex): Edit {
      if (tokens.startsLine(mark)) return remove(withOwnLines(document, mark));
      return remove({ start: tokens.gapBefore(mark).start, end: tokens.end(mark) });
    }

    function addMark(next: Case): Edit {
      const line = source.indentOf(tokens.line(tokens.previous(next.first))) + `// ${text}` + source.eol;
      if (tokens.startsLine(next.first)) return insert(source.lineStart(tokens.line(next.first)), line);
      return replace(tokens.gapBefore(next.first), source.eol + line + source.indentOf(tokens.line(next.first)));
    }

    function check(node: Case, next: Case | undefined): void {
      if (node.children.some((child) => isKind(child, 'try', 'do', 'block', 'declare', 'inlineHtml', 'closeTag')))
        return;
      const mark = markIn(node);
      if (!next || node.statements.length === 0 || node.statements.some(endsCase)) {
        if (mark !== undefined) report({ at: mark, id: 'needless', fix: () => removeMark(mark) });
      } else if (mark === undefined) {
        report({ at: next.first, id: 'missing', facts: { text }, fix: () => addMark(next) });
      } else if (tokens.nextVisible(mark) !== next.first || !tokens.startsLine(mark)) {
        // A comment that says more is not for us to shorten.
        const saysMore = /\w/.test(tokens.text(mark).slice(textStart(mark) + text.length));
        report({ at: mark, id: 'misplaced', fix: () => (saysMore ? undefined : [removeMark(mark), addMark(next)]) });
      } else if (wordsOf(mark) !== text) {
        const start = tokens.start(mark) + textStart(mark);
        report({
          at: mark,
          id: 'spelling',
          facts: { text },
          fix: () => replace({ start, end: start + text.length }, text),
        });
      }
    }

    if (text === '') return {};
    return { nodes: { switch: ({ cases }) => cases.forEach((node, index) => check(node, cases[index + 1])) } };
  },
});
