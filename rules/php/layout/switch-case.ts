import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { bracedBodyOf, type Case, terminatorOf } from '../../../src/analysis/switch-cases.js';

type Label = 'case' | 'default';

export default defineRule({
  name: 'switch-case',
  description:
    'Requires a label to be written as `case value:`, its body to start on the next line, and the `break` or `return` that ends it to start a line. A missing `break` is then easy to see.',
  language: 'php',
  options: { allowBraces: option.boolean(false, 'The body of a case may be in braces.') },
  messages: {
    afterKeyword: gapMessage(),
    beforeColon: gapMessage<{ label: Label }>(),
    missingColon: ({ label }: { label: Label }) => `End this ${quote(label)} with a colon.`,
    bracedBody: ({ label }: { label: Label }) => `Write the body of this ${quote(label)} without braces.`,
    misplacedBody: ({ keyword }: { label: Label; keyword: string }) =>
      `Start what follows this ${quote(keyword)} on the next line.`,
    codeBeforeJump: ({ keyword }: { keyword: string; followsTag: boolean; isInBracedCase: boolean }) =>
      `Put this ${quote(keyword)} on a line of its own.`,
  },
  example: {
    bad: "<?php\nswitch ($size) {\n    case 'small' : $price = 3; break;\n}\n",
    good: "<?php\nswitch ($size) {\n    case 'small':\n        $price = 3;\n        break;\n}\n",
  },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkBodyStart({ first, separator }: Case, label: Label): void {
      const last = withTrailingComments(tokens, separator);
      const start = tokens.nextVisible(last);
      const distance = tokens.line(start) - tokens.endLine(last);
      if (distance === 1) return;
      const isLabel = tokens.kind(start) === Token.Case || tokens.kind(start) === Token.Default;
      report({
        at: tokens.span(first, distance === 0 ? separator : start),
        id: 'misplacedBody',
        facts: { label, keyword: tokens.text(first) },
        fix: () =>
          distance === 0 ? breaks.before(start, first, isLabel ? 0 : 1) : breaks.removeBlankLinesBefore(start),
      });
    }

    function checkTerminator(node: Case): void {
      const jump = terminatorOf(node)?.first;
      if (jump === undefined || tokens.startsLine(jump) || tokens.kind(jump) === Token.Goto) return;
      const previous = tokens.previousVisible(jump);
      const followsTag = tokens.kind(previous) === Token.OpenTag && tokens.startsLine(previous);
      report({
        at: jump,
        id: 'codeBeforeJump',
        facts: { keyword: tokens.text(jump), followsTag, isInBracedCase: !!bracedBodyOf(node) },
        fix: () => breaks.before(jump, node.first, 1),
      });
    }

    function checkLabel(node: Case): void {
      const { first, test, separator } = node;
      const label = test ? 'case' : 'default';
      const isColon = tokens.kind(separator) === Token.Colon;
      if (test) gaps.after(first, 1, { id: 'afterKeyword' });
      if (isColon && !bracedBodyOf(node)) {
        gaps.before(separator, 0, { at: first, id: 'beforeColon', facts: { label } });
        checkBodyStart(node, label);
      } else if (tokens.kind(separator) === Token.Semicolon || !options.allowBraces) {
        report({
          at: first,
          id: isColon ? 'bracedBody' : 'missingColon',
          facts: { label },
          fix: () => (tokens.kind(separator) === Token.Semicolon ? replace(tokens.span(separator), ':') : undefined),
        });
      }
    }

    return {
      nodes: {
        case(node) {
          checkLabel(node);
          checkTerminator(node);
        },
      },
    };
  },
});
