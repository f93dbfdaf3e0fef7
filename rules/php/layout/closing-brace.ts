import { defineRule, isComment, option, quote, remove, Token } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  type Body,
  bodyListeners,
  isCollapsed,
  isInlineHookList,
  isOneLineClosure,
} from '../../../src/analysis/layout/bodies.js';

const SCOPE_CLOSER = 'Squiz.WhiteSpace.ScopeClosingBrace';

const ENDINGS: readonly Token[] = [Token.Semicolon, Token.EndOfFile];

export default defineRule({
  name: 'closing-brace',
  description:
    'Starts a line with each closing brace, `endif` and the like, and ends the line after the brace of a class or ' +
    'function. In a template the opening tag may stand before it.',
  language: 'php',
  options: {
    allowCollapsed: option.boolean(false, 'An empty class, function or closure may end in `{}`.'),
    allowOneLineClosures: option.boolean(false, 'A closure may stand on one line, and an anonymous class end in `{}`.'),
    allowComment: option.boolean(false, 'A comment may follow the closing brace of a class or function.'),
  },
  example: {
    bad: '<?php\nif ($paid) {\n    ship(); }\n',
    good: '<?php\nif ($paid) {\n    ship();\n}\n',
  },
  phpcs: { [SCOPE_CLOSER]: {}, 'PSR12.Classes.ClosingBrace': {}, 'PSR2.Classes.ClassDeclaration': {} },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const breaks = new LineBreaks(context);

    function checkBefore({ keyword, opener, closer, kind }: Body): void {
      const previous = tokens.previousVisible(closer);
      if (tokens.startsLine(closer) || tokens.endLine(previous) < tokens.line(closer)) return;
      if (tokens.kind(previous) === Token.OpenTag && tokens.startsLine(previous)) return;
      const sharesLine = kind === 'class' && previous !== opener;
      report({
        at: closer,
        message: `Put ${quote(tokens.text(closer))} on a line of its own.`,
        phpcs: [
          `${SCOPE_CLOSER}.ContentBefore`,
          ...(sharesLine ? ['PSR2.Classes.ClassDeclaration.CloseBraceAfterBody'] : []),
        ],
        fix: () => breaks.before(closer, keyword),
      });
    }

    function checkAfter({ keyword, closer, kind }: Body): void {
      const next = tokens.nextVisible(closer);
      if (tokens.endsLine(closer) || (options.allowComment && isComment(tokens.kind(next)))) return;
      const code = tokens.next(closer);
      const hasCode =
        kind === 'class' && tokens.line(code) === tokens.line(closer) && !ENDINGS.includes(tokens.kind(code));
      const isComments = isComment(tokens.kind(next));
      report({
        at: closer,
        message: `Put no ${isComments ? 'comment' : 'code'} after the closing brace of a ${kind}.`,
        phpcs: [
          'PSR12.Classes.ClosingBrace.StatementAfter',
          ...(hasCode ? ['PSR2.Classes.ClassDeclaration.CloseBraceSameLine'] : []),
        ],
        // On a line of its own, a comment would seem to speak of the code below.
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
