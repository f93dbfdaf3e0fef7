import {
  defineRule,
  option,
  type PropertyValue,
  quote,
  replace,
  type SniffMapping,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { isSplitSignature, type Signature } from '../../../src/analysis/layout/signatures.js';
import { isOneSpace, LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { isOn } from '../../standards/properties.js';
import {
  type Body,
  bodyListeners,
  hasWrappedInterfaces,
  isBraced,
  isCollapsed,
  isOneLineClosure,
} from '../../../src/analysis/layout/bodies.js';
import {
  AFTER_CONDITION,
  AFTER_KEYWORD,
  ALLMAN,
  ANONYMOUS_CLASS,
  type BraceCodes,
  CLASS_SAME_LINE,
  CONTROL_SIGNATURE,
  KERNIGHAN_RITCHIE,
  OF_ANONYMOUS_CLASS,
  OF_CLASS,
  OF_CLOSURE,
  OF_FUNCTION,
  OF_SPLIT_SIGNATURE,
} from '../../../src/analysis/layout/brace-codes.js';

const PLACES = ['same-line', 'next-line', 'any'] as const;
type Place = (typeof PLACES)[number];
type Places = Record<'functions' | 'splitParameters' | 'closures', Place> & { closuresLikeFunctions: boolean };

function genericSniff(place: Place): SniffMapping<Places> {
  return {
    options: { functions: place, splitParameters: place },
    properties: {
      checkFunctions: (value: PropertyValue) =>
        isOn(value) ? {} : ({ functions: 'any', splitParameters: 'any' } as const),
      checkClosures: (value: PropertyValue) => (isOn(value) ? { closures: place, closuresLikeFunctions: true } : {}),
    },
  };
}

export default defineRule({
  name: 'brace-style',
  description:
    'Puts each opening brace on the line of its header or on the next, with no code after it, and `else`, `catch` ' +
    'and their like beside or below the brace before them.',
  language: 'php',
  options: {
    classes: option.choice(PLACES, 'next-line', 'The brace of a class, interface, trait or enum.'),
    functions: option.choice(PLACES, 'next-line', 'The brace of a function or method.'),
    splitParameters: option.choice(PLACES, 'same-line', 'The brace of one whose parameters are split over lines.'),
    closures: option.choice(PLACES, 'same-line', 'The brace of a closure.'),
    controls: option.choice(PLACES, 'same-line', 'The brace of a control structure.'),
    continuations: option.choice(PLACES, 'same-line', 'Where `else`, `catch` and their like stand after a `}`.'),
    allowCollapsed: option.boolean(false, 'An empty class or function may end in `{}` on the line of its header.'),
    allowOneLineClosures: option.boolean(false, 'The body of a closure may stand on one line with its braces.'),
    closuresLikeFunctions: option.boolean(false, 'Gives findings on closures the PHPCS codes of named functions too.'),
  },
  example: {
    bad: '<?php\nfunction ship($order) {\n    if ($order->paid)\n    {\n        send($order);\n    }\n}\n',
    good: '<?php\nfunction ship($order)\n{\n    if ($order->paid) {\n        send($order);\n    }\n}\n',
  },
  phpcs: {
    [CONTROL_SIGNATURE]: {},
    'Squiz.Functions.MultiLineFunctionDeclaration': {},
    'PEAR.Functions.FunctionDeclaration': {},
    'PSR2.Classes.ClassDeclaration': {},
    'PEAR.Classes.ClassDeclaration': {},
    [ANONYMOUS_CLASS]: {},
    [CLASS_SAME_LINE]: { options: { classes: 'same-line' } },
    [ALLMAN]: genericSniff('next-line'),
    [KERNIGHAN_RITCHIE]: genericSniff('same-line'),
  },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const breaks = new LineBreaks(context);

    function checkBeside({ opener, kind }: Body, codes: BraceCodes): void {
      const header = tokens.previous(opener);
      if (opener === header + 2 && isOneSpace(tokens, header + 1)) return;
      const isBelow = tokens.line(opener) > tokens.endLine(header);
      if (!isBelow && codes !== AFTER_CONDITION && isOneSpace(tokens, opener - 1)) return;
      report({
        at: kind === 'control' ? tokens.span(header, opener) : opener,
        message: isBelow
          ? 'Move the opening brace up to the end of its header.'
          : 'Put one space before the opening brace.',
        phpcs: isBelow ? codes.notBeside : codes.spaceBefore,
        fix: () => breaks.pullUp(opener, ' '),
      });
    }

    function checkBelow({ opener, keyword }: Body, codes: BraceCodes): void {
      const distance = tokens.line(opener) - tokens.endLine(tokens.previous(opener));
      if (distance === 0) {
        report({
          at: opener,
          message: 'Put the opening brace on a line of its own.',
          phpcs: codes.notBelow,
          fix: () => breaks.before(opener, keyword),
        });
      } else if (distance > 1) {
        const isBlank = tokens.line(opener) - tokens.endLine(tokens.previousVisible(opener)) > 1;
        report({
          at: opener,
          message: 'Put the opening brace on the line right after its header.',
          phpcs: codes.blankLinesBefore,
          fix: () => (isBlank ? breaks.removeBlankLinesBefore(opener) : undefined),
        });
      }
    }

    /** In a template, `{ ?>` may end the line. */
    function isMarkupAfter(tag: TokenIndex): boolean {
      if (tokens.line(tag + 1) > tokens.line(tag) || tokens.kind(tag + 1) === Token.EndOfFile) return false;
      return tokens.kind(tag + 1) !== Token.InlineHtml || !/^[ \t]*(?:[\r\n]|$)/.test(tokens.text(tag + 1));
    }

    /** A comment may follow the brace of a control structure, but not that of a declaration. */
    function checkCodeAfter({ opener, closer, keyword, kind }: Body, codes: BraceCodes): void {
      const isControl = kind === 'control';
      const next = tokens.nextVisible(isControl ? withTrailingComments(tokens, opener) : opener);
      if (tokens.line(next) > tokens.line(opener)) return;
      if (isControl ? tokens.kind(next) === Token.CloseTag && !isMarkupAfter(next) : next === closer) return;
      report({
        at: opener,
        message: `Start a new line after ${quote(tokens.text(opener))}.`,
        phpcs: codes.codeAfter,
        fix: () => breaks.before(next, keyword, next === closer ? 0 : 1),
      });
    }

    function checkOpener(body: Body, place: Place, codes: BraceCodes): void {
      if (place === 'any') return;
      if (options.allowCollapsed && isCollapsed(body)) return;
      if (isBraced(tokens, body)) (place === 'same-line' ? checkBeside : checkBelow)(body, codes);
      if (options.allowOneLineClosures && isOneLineClosure(tokens, body)) return;
      // To PHP_CodeSniffer, the brace of a class that is not yet on its own line has only that fault.
      if (body.kind !== 'class' || place === 'same-line' || tokens.startsLine(body.opener)) checkCodeAfter(body, codes);
    }

    function checkFunction(body: Body): void {
      const isSplit = isSplitSignature(tokens, body.owner as Signature);
      const isNamed = body.kind === 'function';
      const named = isSplit && options.functions !== 'any' ? options.splitParameters : options.functions;
      const codes = isSplit ? OF_SPLIT_SIGNATURE : isNamed ? OF_FUNCTION : OF_CLOSURE;
      checkOpener(
        body,
        isNamed ? named : options.closures,
        isNamed || options.closuresLikeFunctions ? codes.withGeneric : codes.alone,
      );
    }

    function checkContinuation(closer: TokenIndex, anchor: TokenIndex): void {
      const keyword = tokens.next(closer);
      if (options.continuations === 'next-line' && tokens.line(keyword) === tokens.line(closer)) {
        report({
          at: keyword,
          message: `Put ${quote(tokens.text(keyword))} on the line after the closing brace.`,
          fix: () => breaks.before(keyword, anchor),
        });
      } else if (options.continuations === 'same-line') {
        if (tokens.line(keyword) === tokens.line(closer) && isOneSpace(tokens, closer + 1)) return;
        report({
          at: tokens.span(closer, keyword),
          message: `Put ${quote(tokens.text(keyword))} one space after the closing brace, on the same line.`,
          phpcs: `${CONTROL_SIGNATURE}.SpaceAfterCloseBrace`,
          fix: () => (tokens.hasCommentBetween(closer, keyword) ? undefined : replace(tokens.gapAfter(closer), ' ')),
        });
      }
    }

    function checkControl(body: Body): void {
      const { owner, keyword, opener, closer } = body;
      checkOpener(body, options.controls, tokens.previous(opener) === keyword ? AFTER_KEYWORD : AFTER_CONDITION);
      const goesOn = closer < owner.last || (owner.kind === 'catch' && closer < owner.parent!.last);
      // Under an `if` without braces, the brace before the `else` closes a structure inside it.
      const next = tokens.kind(tokens.next(closer));
      if ((goesOn || next === Token.Else || next === Token.ElseIf) && isBraced(tokens, body))
        checkContinuation(closer, keyword);
    }

    function check(body: Body): void {
      const { kind, owner } = body;
      if (kind === 'control') checkControl(body);
      else if (kind === 'function' || kind === 'closure') checkFunction(body);
      else if (kind === 'class') checkOpener(body, options.classes, OF_CLASS);
      else if (owner.kind === 'class' && options.classes === 'next-line') {
        const isBelow = hasWrappedInterfaces(tokens, owner) || tokens.startsLine(body.opener);
        if (isBelow) checkBelow(body, OF_ANONYMOUS_CLASS);
      }
    }

    return { nodes: bodyListeners(tokens, check) };
  },
});
