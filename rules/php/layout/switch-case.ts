import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { bracedBodyOf, type Case, SWITCH_SNIFF, terminatorOf } from '../../../src/analysis/switch-cases.js';

export default defineRule({
  name: 'switch-case',
  description:
    'Writes a label as `case value:`, starts its body on the next line, and gives the `break` or `return` that ends ' +
    'it a line of its own.',
  language: 'php',
  options: { allowBraces: option.boolean(false, 'The body of a case may stand in braces.') },
  example: {
    bad: "<?php\nswitch ($size) {\n    case 'small' : $price = 3; break;\n}\n",
    good: "<?php\nswitch ($size) {\n    case 'small':\n        $price = 3;\n        break;\n}\n",
  },
  phpcs: { [SWITCH_SNIFF]: {}, 'Squiz.WhiteSpace.ScopeClosingBrace': {} },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    function checkBodyStart({ first, separator }: Case, label: string): void {
      const last = withTrailingComments(tokens, separator);
      const start = tokens.nextVisible(last);
      const distance = tokens.line(start) - tokens.endLine(last);
      if (distance === 1) return;
      const isLabel = tokens.kind(start) === Token.Case || tokens.kind(start) === Token.Default;
      report({
        at: tokens.span(first, distance === 0 ? separator : start),
        message: `Start what follows this ${quote(tokens.text(first))} on the next line.`,
        phpcs: `${SWITCH_SNIFF}.BodyOnNextLine${label.toUpperCase()}`,
        fix: () =>
          distance === 0 ? breaks.before(start, first, isLabel ? 0 : 1) : breaks.removeBlankLinesBefore(start),
      });
    }

    function checkTerminator(node: Case): void {
      const jump = terminatorOf(node)?.first;
      if (jump === undefined || tokens.startsLine(jump) || tokens.kind(jump) === Token.Goto) return;
      const previous = tokens.previousVisible(jump);
      const followsTag = tokens.kind(previous) === Token.OpenTag && tokens.startsLine(previous);
      const sharesCloser = followsTag || bracedBodyOf(node);
      report({
        at: jump,
        message: `Put this ${quote(tokens.text(jump))} on a line of its own.`,
        phpcs: [
          `${SWITCH_SNIFF}.BreakNotNewLine`,
          ...(sharesCloser ? [] : ['Squiz.WhiteSpace.ScopeClosingBrace.ContentBefore']),
        ],
        fix: () => breaks.before(jump, node.first, 1),
      });
    }

    function checkLabel(node: Case): void {
      const { first, test, separator } = node;
      const label = test ? 'case' : 'default';
      const isColon = tokens.kind(separator) === Token.Colon;
      if (test) gaps.after(first, 1, { phpcs: `${SWITCH_SNIFF}.SpacingAfterCase` });
      if (isColon && !bracedBodyOf(node)) {
        gaps.before(separator, 0, { at: first, phpcs: `${SWITCH_SNIFF}.SpaceBeforeColon${label.toUpperCase()}` });
        checkBodyStart(node, label);
      } else if (tokens.kind(separator) === Token.Semicolon || !options.allowBraces) {
        report({
          at: first,
          message: isColon
            ? `Write the body of this ${quote(label)} without braces.`
            : `End this ${quote(label)} with a colon.`,
          phpcs: `${SWITCH_SNIFF}.WrongOpener${label}`,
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
