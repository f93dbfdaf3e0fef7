import { defineRule, isComment, option, quote, remove, Token } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  type Body,
  type BodyKind,
  bodyListeners,
  isCollapsed,
  isInlineHookList,
  isOneLineClosure,
} from '../../../src/analysis/layout/bodies.js';

const ENDINGS: readonly Token[] = [Token.Semicolon, Token.EndOfFile];

export default defineRule({
  name: 'closing-brace',
  description:
    'Requires each closing brace, `endif` or similar keyword to start a line, and the closing brace of a class or function to end its line too. The end of a body is easy to miss beside other code. In a template, the opening tag may come before it.',
  language: 'php',
  options: {
    allowCollapsed: option.boolean(false, 'An empty class, function or closure may end in `{}`.'),
    allowOneLineClosures: option.boolean(
      false,
      'A closure may be on one line, and an anonymous class may end in `{}`.',
    ),
    allowComment: option.boolean(false, 'A comment may follow the closing brace of a class or function.'),
  },
  messages: {
    codeBefore: ({ closer }: { closer: string; body: BodyKind; isEmpty: boolean }) =>
      `Put ${quote(closer)} on a line of its own.`,
    codeAfter: ({ body, next }: { body: BodyKind; next: 'comment' | 'code'; hasStatement: boolean }) =>
      `Put no ${next} after the closing brace of a ${body}.`,
  },
  example: {
    bad: '<?php\nif ($paid) {\n    ship(); }\n',
    good: '<?php\nif ($paid) {\n    ship();\n}\n',
  },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const breaks = new LineBreaks(context);

    function checkBefore({ keyword, opener, closer, kind }: Body): void {
      const previous = tokens.previousVisible(closer);
      if (tokens.startsLine(closer) || tokens.endLine(previous) < tokens.line(closer)) return;
      if (tokens.kind(previous) === Token.OpenTag && tokens.startsLine(previous)) return;
      report({
        at: closer,
        id: 'codeBefore',
        facts: { closer: tokens.text(closer), body: kind, isEmpty: previous === opener },
        fix: () => breaks.before(closer, keyword),
      });
    }

    function checkAfter({ keyword, closer, kind }: Body): void {
      const next = tokens.nextVisible(closer);
      if (tokens.endsLine(closer) || (options.allowComment && isComment(tokens.kind(next)))) return;
      const code = tokens.next(closer);
      const hasStatement = tokens.line(code) === tokens.line(closer) && !ENDINGS.includes(tokens.kind(code));
      const isComments = isComment(tokens.kind(next));
      report({
        at: closer,
        id: 'codeAfter',
        facts: { body: kind, next: isComments ? 'comment' : 'code', hasStatement },
        // On a line of its own, a comment would seem to be about the code below.
        fix: () =>
          isComments
            ? undefined
            : tokens.kind(next) === Token.Semicolon
              ? remove({ start: tokens.end(closer), end: tokens.end(next) })
              : breaks.before(next, keyword),
      });
    }

    return {
      nodes: bodyListeners(tokens, (body) => {
        if (isInlineHookList(tokens, body)) return;
        if (options.allowOneLineClosures && isOneLineClosure(tokens, body)) return;
        if (!(options.allowCollapsed && isCollapsed(body))) checkBefore(body);
        if (body.kind === 'class' || body.kind === 'function') checkAfter(body);
      }),
    };
  },
});
