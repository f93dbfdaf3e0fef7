import { defineRule, message, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { type Body, type BodyKind, bodyListeners } from '../../../src/analysis/layout/bodies.js';

const KINDS = ['classes', 'functions', 'controls'] as const;
const GROUPS = {
  class: 'classes',
  'anonymous class': 'classes',
  function: 'functions',
  closure: 'functions',
  control: 'controls',
  other: undefined,
} as const;

export default defineRule({
  name: 'block-padding',
  description:
    'Forbids a blank line after an opening brace or before a closing one. The braces already set the body apart, so the blank line only makes the code longer. A function or class that is declared in a control structure may have blank lines around it.',
  language: 'php',
  options: {
    start: option.choices(KINDS, ['classes', 'controls'], 'The bodies that may not start with a blank line.'),
    end: option.choices(KINDS, KINDS, 'The bodies that may not end with one.'),
  },
  messages: {
    blankAtStart: message<{ body: BodyKind; isEmpty: boolean; followsOpener: boolean }>(
      'Remove the blank line at the start of this body.',
    ),
    blankAtEnd: message<{ body: BodyKind; followsComment: boolean }>('Remove the blank line at the end of this body.'),
  },
  example: {
    bad: '<?php\nif ($paid) {\n\n    ship();\n\n}\n',
    good: '<?php\nif ($paid) {\n    ship();\n}\n',
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    const followsBlankLine = (token: TokenIndex): boolean =>
      tokens.line(token) - tokens.endLine(tokens.previousVisible(token)) > 1;

    /** A function or class declared in a control structure may be set off by blank lines. */
    function isDeclaration(token: TokenIndex): boolean {
      const owner = document.ownerOf(token);
      const { kind } = owner.kind === 'block' ? owner.parent! : owner;
      return kind === 'function' || kind === 'class';
    }

    /** In a template, the blank line after `{ ?>` is output, and has to stay as it is. */
    function checkMarkupStart({ opener, kind }: Body, tag: TokenIndex): void {
      const line = tokens.line(tag) + 1;
      const isOutput = tokens.kind(tag + 1) === Token.InlineHtml && tokens.endLine(tag + 1) >= line;
      if (
        !isOutput ||
        !source.isBlank(line) ||
        source.text.slice(tokens.end(tag), source.lineStart(line)).trim() !== ''
      )
        return;
      report({
        at: { start: tokens.start(opener), end: source.lineEnd(line) },
        id: 'blankAtStart',
        facts: { body: kind, isEmpty: false, followsOpener: false },
      });
    }

    function checkStart(body: Body): void {
      const { opener, closer } = body;
      const isControl = body.kind === 'control';
      const first = tokens.nextVisible(isControl ? withTrailingComments(tokens, opener) : opener);
      if (isControl && tokens.kind(first) === Token.CloseTag && tokens.line(first) === tokens.line(opener)) {
        return checkMarkupStart(body, first);
      }
      if (!followsBlankLine(first)) return;
      const startsDeclaration = tokens.kind(first) === Token.DocComment || (first !== closer && isDeclaration(first));
      if (isControl && startsDeclaration) return;
      report({
        at: { start: tokens.start(opener), end: source.lineStart(tokens.line(first)) },
        id: 'blankAtStart',
        facts: { body: body.kind, isEmpty: first === closer, followsOpener: tokens.previousVisible(first) === opener },
        fix: () => breaks.removeBlankLinesBefore(first),
      });
    }

    function checkEnd({ opener, closer, kind }: Body): void {
      if (!followsBlankLine(closer)) return;
      const last = tokens.previousVisible(closer);
      // In an empty body it is the blank line at the start.
      if (last === opener && kind !== 'function' && kind !== 'closure') return;
      const blankLine = {
        start: source.lineStart(tokens.line(closer) - 1),
        end: source.lineStart(tokens.line(closer)),
      };
      const code = tokens.previous(closer);
      if (kind === 'control' && tokens.kind(code) === Token.CloseBrace && isDeclaration(code)) return;
      report({
        at: kind === 'control' ? blankLine : closer,
        id: 'blankAtEnd',
        facts: { body: kind, followsComment: last !== code },
        fix: () => breaks.removeBlankLinesBefore(closer),
      });
    }

    return {
      nodes: bodyListeners(tokens, (body) => {
        const group = GROUPS[body.kind];
        if (!group) return;
        if (options.start.includes(group)) checkStart(body);
        if (options.end.includes(group)) checkEnd(body);
      }),
    };
  },
});
