import {
  type Body,
  type BodyKind,
  bodyListeners,
  hasBracesInHeader,
  isBraced,
} from '../../../src/analysis/layout/bodies.js';
import { isOneSpace, LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, type Edit, insert, isComment, option, remove, replace, Token } from '../../../src/rule-api.js';

const PLACES = ['same-line', 'next-line'] as const;

export default defineRule({
  name: 'brace-lines',
  description:
    "Requires each opening brace to follow its header directly or to stand below it, and each body to have lines of its own. Readers then see at once where a body starts and ends. Unlike `brace-style`, it covers `match`, `declare` and anonymous classes alike, and keeps the brace beside any `)` that starts its line. A brace next to a PHP tag may share that tag's line. An anonymous class with braces among its arguments is left alone.",
  language: 'php',
  options: {
    classes: option.choice(PLACES, 'next-line', 'The brace of a class, interface, trait or enum.'),
    anonymousClasses: option.choice(PLACES, 'same-line', 'The brace of an anonymous class.'),
    functions: option.choice(PLACES, 'next-line', 'The brace of a function or method.'),
    closures: option.choice(PLACES, 'same-line', 'The brace of a closure.'),
    controls: option.choice(PLACES, 'same-line', 'The brace of a control structure.'),
    allowOneLineClosures: option.boolean(true, 'The body of a closure may be on one line with its braces.'),
    allowOneLineAnonymousClasses: option.boolean(true, 'An anonymous class with no members may be on one line.'),
    emptyDeclarations: option.boolean(true, 'Also checks classes and functions with nothing between their braces.'),
    alignBrace: option.boolean(true, 'A brace below its header has the indent of that header.'),
    indent: option.string('    ', 'What a fix adds to the indent of a body that it moves to a new line.'),
  },
  messages: {
    notBeside: () => 'Put the opening brace one space after its header.',
    notBelow: () => 'Put the opening brace right below the start of its header.',
    codeAfter: () => 'Start a new line after the opening brace.',
    codeBefore: () => 'Put the closing brace on a new line.',
  },
  example: {
    bad: '<?php\nfunction ship($order) { send($order); }\n',
    good: '<?php\nfunction ship($order)\n{\n    send($order);\n}\n',
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);
    const places: Record<BodyKind, (typeof PLACES)[number]> = {
      class: options.classes,
      'anonymous class': options.anonymousClasses,
      function: options.functions,
      closure: options.closures,
      control: options.controls,
      other: options.controls,
    };
    // The outermost body that may stay on one line, with all that it holds.
    let oneLine = { opener: -1, closer: -1 };

    function endsInLoneParenthesis({ owner, opener }: Body): boolean {
      const returnType = 'returnType' in owner ? owner.returnType : null;
      const last = tokens.previous(returnType ? tokens.previous(returnType.first) : opener);
      if (tokens.kind(last) !== Token.CloseParen) return false;
      return followsLineBreak(tokens, isComment(tokens.kind(last - 1)) ? last - 1 : last);
    }

    function mayStayOnOneLine({ kind, opener, closer }: Body): boolean {
      if (tokens.line(opener) !== tokens.line(closer)) return false;
      if (opener > oneLine.opener && closer < oneLine.closer) return true;
      if (kind === 'closure') return options.allowOneLineClosures;
      return kind === 'anonymous class' && options.allowOneLineAnonymousClasses && tokens.next(opener) === closer;
    }

    /** A comment that ends the line stays with the header. */
    function moveDown({ opener, keyword }: Body): Edit | Edit[] {
      const comment = withTrailingComments(tokens, opener);
      const endsInComment = comment !== opener && tokens.endsLine(comment) && tokens.kind(comment) !== Token.DocComment;
      if (!endsInComment || followsLineBreak(tokens, opener)) return breaks.before(opener, keyword);
      return [
        remove({ start: tokens.gapBefore(opener).start, end: tokens.end(opener) }),
        insert(tokens.end(comment), `${breaks.newLine(keyword)}{`),
      ];
    }

    function checkBeside({ opener }: Body): void {
      if (tokens.previous(opener) !== opener - 2 || !isOneSpace(tokens, opener - 1))
        report({ at: opener, id: 'notBeside', fix: () => breaks.pullUp(opener, ' ') });
    }

    function checkBelow(body: Body): void {
      const line = tokens.line(body.opener);
      const isRightBelow = followsLineBreak(tokens, body.opener) && line === tokens.line(body.opener - 1) + 1;
      const isAligned = !options.alignBrace || source.indentOf(line) === source.indentOf(tokens.line(body.keyword));
      if (!isRightBelow || !isAligned) report({ at: body.opener, id: 'notBelow', fix: () => moveDown(body) });
    }

    function checkInside({ opener, closer, keyword }: Body): void {
      const next = tokens.nextVisible(opener);
      const hasCodeAfter = !tokens.endsLine(opener) && !isComment(tokens.kind(next)) && next !== closer;
      if (hasCodeAfter && tokens.kind(next) !== Token.CloseTag) {
        const fix = (): Edit => replace(tokens.gapAfter(opener), breaks.newLine(keyword) + options.indent);
        report({ at: opener, id: 'codeAfter', fix });
      }
      if (!followsLineBreak(tokens, closer) && tokens.kind(tokens.previous(closer)) !== Token.OpenTag)
        report({ at: closer, id: 'codeBefore', fix: () => breaks.before(closer, keyword) });
    }

    function check(body: Body): void {
      const { kind, owner, opener, closer } = body;
      if (!isBraced(tokens, body) || (kind === 'other' && owner.kind !== 'declare')) return;
      if (hasBracesInHeader(tokens, owner)) return;
      const isDeclaration = kind !== 'control' && kind !== 'other';
      if (isDeclaration && !options.emptyDeclarations && tokens.nextVisible(opener) === closer) return;
      if (places[kind] === 'same-line' || endsInLoneParenthesis(body)) checkBeside(body);
      else checkBelow(body);
      if (!mayStayOnOneLine(body)) checkInside(body);
      else if (opener > oneLine.closer || closer < oneLine.opener) oneLine = body;
    }

    return { nodes: bodyListeners(tokens, check) };
  },
});
