import { defineRule, option, Token, type TokenIndex } from '../../../src/rule-api.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { type Body, bodyListeners } from '../../../src/analysis/layout/bodies.js';

const CONTROL_SPACING = 'Squiz.WhiteSpace.ControlStructureSpacing';
const KINDS = ['classes', 'functions', 'controls'] as const;
const GROUPS = {
  class: 'classes',
  'anonymous class': 'classes',
  function: 'functions',
  closure: 'functions',
  control: 'controls',
  other: undefined,
} as const;

const START_MESSAGE = 'Remove the blank line at the start of this body.';
const START_CODES = {
  classes: 'PSR12.Classes.OpeningBraceSpace.Found',
  functions: 'Squiz.WhiteSpace.FunctionOpeningBraceSpace.SpacingAfter',
  controls: `${CONTROL_SPACING}.SpacingAfterOpen`,
};
const END_CODES = {
  classes: 'PSR2.Classes.ClassDeclaration.CloseBraceAfterBody',
  functions: 'PSR2.Methods.FunctionClosingBrace.SpacingBeforeClose',
  controls: `${CONTROL_SPACING}.SpacingBeforeClose`,
};

export default defineRule({
  name: 'block-padding',
  description: 'Allows no blank line after an opening brace or before a closing one.',
  language: 'php',
  options: {
    start: option.choices(KINDS, ['classes', 'controls'], 'The bodies that may not start with a blank line.'),
    end: option.choices(KINDS, KINDS, 'The bodies that may not end with one.'),
  },
  example: {
    bad: '<?php\nif ($paid) {\n\n    ship();\n\n}\n',
    good: '<?php\nif ($paid) {\n    ship();\n}\n',
  },
  phpcs: {
    [CONTROL_SPACING]: {},
    'PSR12.Classes.OpeningBraceSpace': {},
    'PSR12.Classes.AnonClassDeclaration': {},
    'PSR2.Classes.ClassDeclaration': {},
    'PSR2.Methods.FunctionClosingBrace': {},
    'Squiz.WhiteSpace.FunctionOpeningBraceSpace': { options: { start: KINDS } },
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
    function checkMarkupStart({ opener }: Body, tag: TokenIndex, code: string): void {
      const line = tokens.line(tag) + 1;
      const isOutput = tokens.kind(tag + 1) === Token.InlineHtml && tokens.endLine(tag + 1) >= line;
      if (
        !isOutput ||
        !source.isBlank(line) ||
        source.text.slice(tokens.end(tag), source.lineStart(line)).trim() !== ''
      )
        return;
      report({ at: { start: tokens.start(opener), end: source.lineEnd(line) }, message: START_MESSAGE, phpcs: code });
    }

    function checkStart(body: Body, code: string): void {
      const { opener, closer } = body;
      const isControl = body.kind === 'control';
      const first = tokens.nextVisible(isControl ? withTrailingComments(tokens, opener) : opener);
      if (isControl && tokens.kind(first) === Token.CloseTag && tokens.line(first) === tokens.line(opener)) {
        return checkMarkupStart(body, first, code);
      }
      if (!followsBlankLine(first)) return;
      const startsDeclaration = tokens.kind(first) === Token.DocComment || (first !== closer && isDeclaration(first));
      if (isControl && startsDeclaration) return;
      report({
        at: { start: tokens.start(opener), end: source.lineStart(tokens.line(first)) },
        message: START_MESSAGE,
        phpcs: code,
        fix: () => breaks.removeBlankLinesBefore(first),
      });
    }

    function checkEnd({ opener, closer, kind }: Body, phpcs: string): void {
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
        message: 'Remove the blank line at the end of this body.',
        phpcs: kind === 'anonymous class' ? 'PSR12.Classes.AnonClassDeclaration.CloseBraceAfterBody' : phpcs,
        fix: () => breaks.removeBlankLinesBefore(closer),
      });
    }

    return {
      nodes: bodyListeners(tokens, (body) => {
        const group = GROUPS[body.kind];
        if (!group) return;
        if (options.start.includes(group)) checkStart(body, START_CODES[group]);
        if (options.end.includes(group)) checkEnd(body, END_CODES[group]);
      }),
    };
  },
});
