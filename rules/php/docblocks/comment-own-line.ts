import {
  defineRule,
  message,
  each,
  type Edit,
  insert,
  isCloser,
  isCode,
  option,
  remove,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';
import {
  COMMENT_KINDS,
  followsCode,
  isDirective,
  isEndOfFileMark,
  isLinterDirective,
} from '../../../src/analysis/comments/comment-text.js';

const CONTROLS = [
  Token.If,
  Token.ElseIf,
  Token.While,
  Token.For,
  Token.Foreach,
  Token.Switch,
  Token.Catch,
  Token.Match,
];

type Place = 'beforeCode' | 'afterCode' | 'afterBlock' | 'inCondition';

/** Of a comment that follows code on its line. */
function placeOf(tokens: Tokens, comment: TokenIndex): Place {
  const code = tokens.previous(comment);
  const isEnd = tokens.kind(code) === Token.Semicolon || tokens.kind(code) === Token.Comma;
  if (tokens.kind(isEnd ? code - 1 : code) === Token.CloseBrace) return 'afterBlock';
  for (let opener = tokens.enclosing(comment); opener >= 0; opener = tokens.enclosing(opener)) {
    if (tokens.kind(opener) === Token.OpenParen && CONTROLS.includes(tokens.kind(tokens.previous(opener))))
      return 'inCondition';
  }
  return 'afterCode';
}

function precedesCode(tokens: Tokens, comment: TokenIndex): boolean {
  const next = tokens.nextVisible(comment);
  return !tokens.endsLine(comment) && isCode(tokens.kind(next)) && tokens.kind(next) !== Token.CloseTag;
}

export default defineRule({
  name: 'comment-own-line',
  description:
    'Requires each comment to have a line of its own, above the code. Comments after code make lines long and are easy to miss. Comments for tools are allowed, since they are about their own line.',
  language: 'php',
  options: {
    afterOpenTag: option.boolean(true, 'Allows a comment on the line of an opening tag.'),
    forTools: option.boolean(true, 'Allows comments for any tool. If false, only those that control a style checker.'),
  },
  messages: {
    besideCode: message<{ place: Place; isSlashes: boolean; isAnnotation: boolean }>(
      'Put the comment on a line of its own, above the code.',
    ),
  },
  example: { bad: '<?php\n$limit = 30; // in kilograms\n', good: '<?php\n// in kilograms\n$limit = 30;\n' },
  create({ document, source, options, report }) {
    const { tokens } = document;
    /** Only where the line above is surely the place: `} // end if` and `// no break` speak of what is before them. */
    const moveUp = (comment: TokenIndex): Edit[] | undefined => {
      const line = tokens.line(comment);
      const start = source.indentEnd(line);
      const first = tokens.at(start);
      const text = tokens.text(comment).replace(/(?<![ \t])[ \t]+$/, '');
      if (!tokens.endsLine(comment) || tokens.endLine(comment) > line || tokens.kind(comment) === Token.DocComment)
        return;
      if (tokens.start(first) !== start || document.regionAt(source.lineStart(line) - 1) !== 'code') return;
      if (isCloser(tokens.kind(first)) || isEndOfFileMark(text) || /no break|fall\w* ?thr/i.test(text)) return;
      const trailing = { start: tokens.gapBefore(comment).start, end: tokens.end(comment) };
      return [insert(start, text + source.eol + source.indentOf(line)), remove(trailing)];
    };
    return {
      tokens: each(COMMENT_KINDS, (token) => {
        const before = tokens.previousVisible(token);
        const followsTag = tokens.kind(before) === Token.OpenTag && !tokens.startsLine(token);
        const trails = followsCode(tokens, token) || (followsTag && !options.afterOpenTag);
        const text = tokens.text(token);
        if ((!trails && !precedesCode(tokens, token)) || (options.forTools ? isDirective : isLinterDirective)(text))
          return;
        const isAnnotation = /^\/\/[ \t]*@\S/.test(text);
        report({
          at: token,
          id: 'besideCode',
          facts: {
            place: trails ? placeOf(tokens, token) : 'beforeCode',
            isSlashes: text.startsWith('//'),
            isAnnotation,
          },
          fix: () => (followsTag || isDirective(text) ? undefined : moveUp(token)),
        });
      }),
    };
  },
});
