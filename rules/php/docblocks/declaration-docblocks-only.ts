import { isReadByTools } from '../../../src/analysis/comments/comment-text.js';
import { headsFileOrDeclaration, opensLikeDocblock, subjectOf } from '../../../src/analysis/comments/docblock-parts.js';
import { defineRule, each, isKind, message, remove, type Span, Token, type TokenIndex } from '../../../src/rule-api.js';

interface LooseFacts {
  /** It opens with more than two asterisks. */
  readonly isBanner: boolean;
  readonly beforeInclude: boolean;
}

export default defineRule({
  name: 'declaration-docblocks-only',
  description:
    'Requires plain delimiters on every comment that is neither at the top of a file nor above a class, function, property or constant. Only documentation then opens with `/**`. Unlike `stray-docblock`, it makes no exception for assignments and includes. A comment that tools read has no fix.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    opener: message<LooseFacts>('Open this comment with `/*`: it documents no declaration.'),
    closer: () => 'Close this comment with `*/`.',
  },
  sameFaultAs: { opener: ['stray-docblock'], closer: ['comment-delimiters'] },
  example: {
    bad: '<?php\nopen();\n/** In grams. **/\n$weight = 20;\n',
    good: '<?php\nopen();\n/* In grams. */\n$weight = 20;\n',
  },
  create({ document, source: { text }, report }) {
    const { tokens } = document;

    function check(comment: TokenIndex): void {
      if (!opensLikeDocblock(tokens, comment) || headsFileOrDeclaration(tokens, comment)) return;
      const { start, end } = tokens.span(comment);
      let [first, last] = [start + 2, end - 2];
      while (first < last && text[first] === '*') first++;
      while (last > first && text[last - 1] === '*') last--;
      const owner = document.ownerOf(subjectOf(tokens, comment));
      const stars: Span = { start: start + 2, end: first };
      // PHP hands the docblock of an enum case or an arrow function to Reflection.
      const mustStay = (): boolean =>
        isReadByTools(tokens.text(comment)) || isKind(owner, 'enumCase', 'arrowFunction', 'hook');
      report({
        at: { start, end: first },
        id: 'opener',
        facts: { isBanner: first > start + '/**'.length, beforeInclude: owner.kind === 'include' },
        fix: () => (mustStay() ? undefined : remove(stars)),
      });
      const closing: Span = { start: last, end: end - 2 };
      if (last < closing.end) report({ at: closing, id: 'closer', fix: () => remove(closing) });
    }

    return { tokens: each([Token.DocComment, Token.BlockComment], check) };
  },
});
