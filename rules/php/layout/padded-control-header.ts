import { conditionListeners } from '../../../src/analysis/layout/conditions.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isOneSpace, LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, each, type Node, option, quote, Token, type TokenIndex } from '../../../src/rule-api.js';

const hasBraces = (owner: Node): boolean => owner.kind === 'match' || ('body' in owner && owner.body?.kind === 'block');

/** A `while` is complete without braces, as at the end of a `do`. */
const isBare = (owner: Node): boolean => owner.kind !== 'while' && owner.kind !== 'do' && !hasBraces(owner);

export default defineRule({
  name: 'padded-control-header',
  description:
    'Requires one space between all parts of the header of a control structure, as in `if ( $paid ) {`. The condition then stands apart from the punctuation around it. A long condition may start on the next line. Where the body has no braces, only a missing space after the keyword is reported.',
  language: 'php',
  options: {
    beforeColon: option.choice(['space', 'none', 'any'], 'space', 'What comes before the colon in `if ( $paid ) :`.', {
      noOpinion: 'any',
    }),
  },
  messages: {
    afterKeyword: gapMessage<{ isBare: boolean }>(),
    afterOpener: gapMessage(),
    beforeCloser: gapMessage(),
    afterCloser: gapMessage(),
    beforeColon: gapMessage(),
    notBeside: ({ opener }: { opener: string }) => `Move ${quote(opener)} up to the end of its header.`,
  },
  sameFaultAs: {
    afterKeyword: ['control-keyword-spacing', 'brace-style'],
    afterOpener: ['brace-style'],
    afterCloser: ['control-keyword-spacing', 'brace-style'],
    beforeColon: ['control-keyword-spacing'],
    notBeside: ['control-keyword-spacing', 'brace-style'],
  },
  example: { bad: '<?php\nif($paid){\n    ship();\n}\n', good: '<?php\nif ( $paid ) {\n    ship();\n}\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);

    const isGap = (token: TokenIndex): boolean => tokens.kind(token) === Token.Whitespace;
    const isWide = (token: TokenIndex): boolean => isGap(token) && !isOneSpace(tokens, token);

    function checkKeyword(owner: Node, keyword: TokenIndex): void {
      const isMissing = !isGap(keyword + 1) && tokens.kind(keyword + 1) !== Token.Colon;
      if (isMissing || (isWide(keyword + 1) && !isBare(owner)))
        gaps.after(keyword, 1, { id: 'afterKeyword', facts: { isBare: isBare(owner) } });
    }

    function checkColon(colon: TokenIndex): void {
      if (options.beforeColon === 'any' || isGap(colon - 1) === (options.beforeColon === 'space')) return;
      gaps.before(colon, options.beforeColon === 'space' ? 1 : 0, {
        id: 'beforeColon',
        sameFaultAt: tokens.previous(colon),
      });
    }

    /** Too much space is shown from the keyword on, since a header may span lines. */
    function checkPadding(keyword: TokenIndex, opener: TokenIndex, closer: TokenIndex): void {
      // White space at the end of the line counts too.
      if (!isGap(opener + 1) || (isWide(opener + 1) && !/^[\r\n]/.test(tokens.text(opener + 1))))
        gaps.after(opener, 1, { id: 'afterOpener', at: tokens.span(keyword, opener) });
      if (!isGap(closer - 1)) gaps.before(closer, 1, { id: 'beforeCloser' });
      else if (isWide(closer - 1) && tokens.endLine(tokens.previous(closer)) === tokens.line(closer))
        gaps.before(closer, 1, { id: 'beforeCloser', at: tokens.span(keyword, closer) });
    }

    function checkBodyOpener(keyword: TokenIndex, closer: TokenIndex, opener: TokenIndex): void {
      const isColon = tokens.kind(opener) === Token.Colon;
      if (isColon) checkColon(opener);
      // A merged finding has one line, so those on different lines stay apart.
      const sameFaultAt = tokens.line(keyword) === tokens.line(closer) ? closer : undefined;
      if (tokens.line(opener) > tokens.line(closer)) {
        report({
          at: tokens.span(tokens.partner(closer), opener),
          sameFaultAt,
          id: 'notBeside',
          facts: { opener: tokens.text(opener) },
          fix: () => breaks.pullUp(opener, isColon && options.beforeColon === 'none' ? '' : ' '),
        });
      } else if (isWide(closer + 1)) {
        gaps.after(closer, 1, { id: 'afterCloser', at: tokens.span(keyword, closer), sameFaultAt });
      } else if (!isColon) gaps.after(closer, 1, { id: 'afterCloser' });
    }

    function checkLoneKeyword(owner: Node): void {
      checkKeyword(owner, owner.first);
      const next = tokens.next(owner.first);
      if (tokens.kind(next) === Token.Colon) checkColon(next);
      if (hasBraces(owner) && !isGap(next + 1))
        gaps.after(next, 1, { id: 'afterOpener', at: tokens.span(owner.first, next), sameFaultAt: next });
    }

    const conditions = conditionListeners(tokens, ({ owner, keyword, opener, closer }) => {
      if (owner.kind === 'do') checkLoneKeyword(owner);
      checkKeyword(owner, keyword);
      if (isBare(owner)) return;
      checkPadding(keyword, opener, closer);
      if (owner.kind !== 'do' && hasBraces(owner)) checkBodyOpener(keyword, closer, tokens.next(closer));
    });

    return { nodes: { ...conditions, ...each(['else', 'try', 'finally'], (node) => checkLoneKeyword(node)) } };
  },
});
