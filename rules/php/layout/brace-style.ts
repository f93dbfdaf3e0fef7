import { isLinterDirective } from '../../../src/analysis/comments/comment-text.js';
import {
  defineRule,
  isComment,
  message,
  option,
  type PhpFile,
  quote,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import {
  isSplitSignature,
  shapeOf,
  type Signature,
  type SignatureShape,
} from '../../../src/analysis/layout/signatures.js';
import { isNarrowTab } from '../../../src/analysis/layout/gaps.js';
import { isOneSpace, LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import {
  type Body,
  type BodyKind,
  bodyListeners,
  hasWrappedInterfaces,
  isBraced,
  isCollapsed,
  isOneLineClosure,
} from '../../../src/analysis/layout/bodies.js';

const PLACES = ['same-line', 'next-line', 'any'] as const;
type Place = (typeof PLACES)[number];

export interface BraceFacts {
  readonly body: BodyKind;
  /** Of a function or closure. */
  readonly signature: SignatureShape | undefined;
  /** The header is a keyword alone, such as `else`. */
  readonly followsKeyword: boolean;
}

interface BesideFacts extends BraceFacts {
  /** A tab that spans one column stands before the brace. */
  readonly followsNarrowTab: boolean;
}

interface ContinuationFacts {
  readonly keyword: string;
  readonly followsComment: boolean;
}

/** The `else` or `elseif` belongs to an `if` in the colon form, and so to no brace before it. */
function endsColonBlock(php: PhpFile, keyword: TokenIndex): boolean {
  const branch = php.ownerOf(keyword);
  return (branch.kind === 'else' || branch.kind === 'if') && branch.body.kind === 'block' && !branch.body.braced;
}

export default defineRule({
  name: 'brace-style',
  description:
    'Requires each opening brace to be on the line of its header or on the next, with no code after it, and `else`, `catch` and similar keywords to be beside or below the closing brace. With one style, readers see at once where a body starts and ends.',
  language: 'php',
  options: {
    classes: option.choice(PLACES, 'next-line', 'The brace of a class, interface, trait or enum.', {
      noOpinion: 'any',
    }),
    functions: option.choice(PLACES, 'next-line', 'The brace of a function or method.', { noOpinion: 'any' }),
    splitParameters: option.choice(
      PLACES,
      'same-line',
      'The brace of a function whose parameters are split over lines.',
      {
        noOpinion: 'any',
      },
    ),
    closures: option.choice(PLACES, 'same-line', 'The brace of a closure.', { noOpinion: 'any' }),
    controls: option.choice(PLACES, 'same-line', 'The brace of a control structure.', { noOpinion: 'any' }),
    continuations: option.choice(PLACES, 'same-line', 'Where `else`, `catch` and similar keywords go after a `}`.', {
      noOpinion: 'any',
    }),
    allowCollapsed: option.boolean(false, 'An empty class or function may end in `{}` on the line of its header.'),
    allowOneLineClosures: option.boolean(false, 'The body of a closure may be on one line with its braces.'),
    closuresLikeFunctions: option.boolean(false, 'Gives findings on closures the PHPCS codes of named functions too.'),
  },
  messages: {
    notBeside: message<BesideFacts>('Move the opening brace up to the end of its header.'),
    spaceBefore: message<BesideFacts>('Put one space before the opening brace.'),
    notBelow: message<BraceFacts>('Put the opening brace on a line of its own.'),
    tooFarBelow: message<BraceFacts & { followsBlankLine: boolean }>(
      'Put the opening brace on the line right after its header.',
    ),
    codeAfter: ({ opener }: BraceFacts & { opener: string; isBeforeCloseTag: boolean }) =>
      `Start a new line after ${quote(opener)}.`,
    continuationNotBeside: ({ keyword }: ContinuationFacts) =>
      `Put ${quote(keyword)} one space after the closing brace, on the same line.`,
    continuationNotBelow: ({ keyword }: ContinuationFacts) =>
      `Put ${quote(keyword)} on the line after the closing brace.`,
  },
  example: {
    bad: '<?php\nfunction ship($order) {\n    if ($order->paid)\n    {\n        send($order);\n    }\n}\n',
    good: '<?php\nfunction ship($order)\n{\n    if ($order->paid) {\n        send($order);\n    }\n}\n',
  },
  create(context) {
    const { options, report } = context;
    const { tokens } = context.document;
    const breaks = new LineBreaks(context);

    const factsOf = ({ kind, owner, keyword, opener }: Body): BraceFacts => ({
      body: kind,
      signature: kind === 'function' || kind === 'closure' ? shapeOf(tokens, owner as Signature) : undefined,
      followsKeyword: tokens.previous(opener) === keyword,
    });

    function checkBeside(body: Body): void {
      const { opener, keyword, kind } = body;
      const header = tokens.previous(opener);
      if (opener === header + 2 && isOneSpace(tokens, header + 1)) return;
      const isBelow = tokens.line(opener) > tokens.endLine(header);
      const followsCondition = kind === 'control' && header !== keyword;
      if (!isBelow && !followsCondition && isOneSpace(tokens, opener - 1)) return;
      report({
        at: kind === 'control' ? tokens.span(header, opener) : opener,
        id: isBelow ? 'notBeside' : 'spaceBefore',
        facts: { ...factsOf(body), followsNarrowTab: isNarrowTab(tokens, opener - 1, context.tabWidth) },
        fix: () => breaks.pullUp(opener, ' '),
      });
    }

    function checkBelow(body: Body): void {
      const { opener, keyword } = body;
      const distance = tokens.line(opener) - tokens.endLine(tokens.previous(opener));
      if (distance === 0) {
        report({
          at: opener,
          id: 'notBelow',
          facts: factsOf(body),
          fix: () => breaks.before(opener, keyword),
        });
      } else if (distance > 1) {
        const isBlank = tokens.line(opener) - tokens.endLine(tokens.previousVisible(opener)) > 1;
        report({
          at: opener,
          id: 'tooFarBelow',
          facts: { ...factsOf(body), followsBlankLine: isBlank },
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
    function checkCodeAfter(body: Body): void {
      const { opener, closer, keyword, kind } = body;
      const isControl = kind === 'control';
      const next = tokens.nextVisible(isControl ? withTrailingComments(tokens, opener) : opener);
      if (tokens.line(next) > tokens.line(opener)) return;
      // A directive is about its own line, and would no longer cover the signature on the next.
      if (
        kind !== 'class' &&
        isComment(tokens.kind(next)) &&
        isLinterDirective(tokens.text(next)) &&
        tokens.endsLine(next)
      )
        return;
      if (isControl ? tokens.kind(next) === Token.CloseTag && !isMarkupAfter(next) : next === closer) return;
      report({
        at: opener,
        id: 'codeAfter',
        facts: {
          ...factsOf(body),
          opener: tokens.text(opener),
          isBeforeCloseTag: tokens.kind(next) === Token.CloseTag,
        },
        fix: () => breaks.before(next, keyword, next === closer ? 0 : 1),
      });
    }

    function checkOpener(body: Body, place: Place): void {
      if (place === 'any') return;
      if (options.allowCollapsed && isCollapsed(body)) return;
      if (isBraced(tokens, body)) (place === 'same-line' ? checkBeside : checkBelow)(body);
      if (options.allowOneLineClosures && isOneLineClosure(tokens, body)) return;
      // As in PHP_CodeSniffer, the brace of a class that is not yet on its own line has only that fault.
      if (body.kind !== 'class' || place === 'same-line' || tokens.startsLine(body.opener)) checkCodeAfter(body);
    }

    function checkFunction(body: Body): void {
      const isSplit = options.functions !== 'any' && isSplitSignature(tokens, body.owner as Signature);
      checkOpener(body, isSplit ? options.splitParameters : options.functions);
    }

    function checkContinuation(closer: TokenIndex, anchor: TokenIndex): void {
      const keyword = tokens.next(closer);
      if (options.continuations === 'next-line' && tokens.line(keyword) === tokens.line(closer)) {
        report({
          at: keyword,
          id: 'continuationNotBelow',
          facts: { keyword: tokens.text(keyword), followsComment: tokens.hasCommentBetween(closer, keyword) },
          fix: () => breaks.before(keyword, anchor),
        });
      } else if (options.continuations === 'same-line') {
        if (tokens.line(keyword) === tokens.line(closer) && isOneSpace(tokens, closer + 1)) return;
        report({
          at: tokens.span(closer, keyword),
          id: 'continuationNotBeside',
          facts: { keyword: tokens.text(keyword), followsComment: tokens.hasCommentBetween(closer, keyword) },
          fix: () => (tokens.hasCommentBetween(closer, keyword) ? undefined : replace(tokens.gapAfter(closer), ' ')),
        });
      }
    }

    function checkControl(body: Body): void {
      const { owner, keyword, closer } = body;
      checkOpener(body, options.controls);
      const goesOn = closer < owner.last || (owner.kind === 'catch' && closer < owner.parent!.last);
      // Under an `if` without braces, the brace before the `else` closes a structure inside it.
      const next = tokens.kind(tokens.next(closer));
      const isContinued =
        (next === Token.Else || next === Token.ElseIf) && !endsColonBlock(context.document, tokens.next(closer));
      if ((goesOn || isContinued) && isBraced(tokens, body)) checkContinuation(closer, keyword);
    }

    function check(body: Body): void {
      const { kind, owner } = body;
      if (kind === 'control') checkControl(body);
      else if (kind === 'function') checkFunction(body);
      else if (kind === 'closure') checkOpener(body, options.closures);
      else if (kind === 'class') checkOpener(body, options.classes);
      else if (owner.kind === 'class' && options.classes === 'next-line') {
        const isBelow = hasWrappedInterfaces(tokens, owner) || tokens.startsLine(body.opener);
        if (isBelow) checkBelow(body);
      }
    }

    return { nodes: bodyListeners(tokens, check) };
  },
});
