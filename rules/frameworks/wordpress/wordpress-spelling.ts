import { calledFunction } from '../../../src/analysis/calls.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import { isInAnnotation } from '../../../src/analysis/comments/tag-lines.js';
import {
  defineRule,
  isComment,
  type Node,
  type PhpFile,
  quote,
  replace,
  type Span,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const PRODUCT = 'WordPress';
const IN_PROSE = /\bword[ _-]*pres+\b/gi;
const IN_NAME = /(?<=^|[_\\])word_*pres+(?=$|[_\\])/gi;
/** Signs that make the word part of a path, a variable, an address, a slug or quoted code. */
const CODE_BEFORE = /[\\/$@`-]$/;
const CODE_AFTER = /^(?:[@/`-]|\.(?:com|net|org|test|tv)|[^\s<>'"()]*?\.(?:css|gif|jpe?g|js|php|png|pot))/i;
/** How far to look around the word. */
const REACH = 300;
const TEXT_TOKENS = [Token.String, Token.StringText, Token.InlineHtml];

function looksLikeCode(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - REACH), start);
  const after = text.slice(end, end + REACH);
  const isInAttribute = /=\\?["'][^\s"']*$/.test(before) && /^[^\s"']*["']/.test(after);
  const isInQueryString = before.endsWith('=') && after.startsWith('&');
  const isCodeInString = before.endsWith("\\'") && after.startsWith("\\'");
  return isInAttribute || isInQueryString || isCodeInString || CODE_BEFORE.test(before) || CODE_AFTER.test(after);
}

/** In an array, a key or a constant, the word is likely a value that a program compares. */
function isInData(php: PhpFile, token: TokenIndex): boolean {
  for (let node: Node | null = php.ownerOf(token); node; node = node.parent) {
    if (['array', 'list', 'constStatement', 'classConstants'].includes(node.kind)) return true;
    if (node.kind === 'offset' ? token > node.opener : calledFunction(php, node) === 'define') return true;
  }
  return false;
}

function isUnderLinkTag({ source, tokens }: PhpFile, token: TokenIndex, offset: number): boolean {
  if (tokens.kind(token) !== Token.DocComment) return false;
  const tags = source.text.slice(tokens.start(token), offset).matchAll(/^[ \t/*]*@(\S+)/gm);
  return [...tags].at(-1)?.[1] === 'link';
}

/** WordPress loads a plugin's translations, parent theme and dependencies by the slugs in these headers. */
const SLUG_HEADER = /^[ \t/*#@]*(?:Text Domain|Template|Requires Plugins):/i;

function isReadByProgram(php: PhpFile, comment: TokenIndex, offset: number): boolean {
  const { source, tokens } = php;
  const lineStart = Math.max(tokens.start(comment), source.lineStart(source.lineAt(offset)));
  if (SLUG_HEADER.test(source.text.slice(lineStart, offset))) return true;
  return tokens.kind(comment) === Token.DocComment && isInAnnotation(php, docblockAt(php, comment), offset);
}

export default defineRule({
  name: 'wordpress-spelling',
  description:
    'Requires the spelling "WordPress" in comments, text and the names of classes and namespaces. That is the name of the product. Addresses, paths, slugs, arrays and constants are left alone, and only comments are fixed.',
  language: 'php',
  messages: {
    misspelled: ({ written }: { written: string; place: 'comment' | 'text' | 'class' | 'namespace' }) =>
      `Write \`${PRODUCT}\`, not ${quote(written)}.`,
  },
  fixMayChange: ['comments'],
  example: { bad: '<?php\n// Needs Wordpress 6.2.\n', good: '<?php\n// Needs WordPress 6.2.\n' },
  create({ document: php, source, report }) {
    function checkName(name: Node | null, place: 'class' | 'namespace'): void {
      const written =
        name &&
        php
          .text(name)
          .match(IN_NAME)
          ?.find((word) => word !== PRODUCT);
      if (written) report({ at: name, id: 'misspelled', facts: { written, place } });
    }

    function checkWord(at: Span, written: string): void {
      const token = php.tokens.at(at.start);
      const kind = php.tokens.kind(token);
      if (!isComment(kind) && !TEXT_TOKENS.includes(kind)) return;
      if (looksLikeCode(source.text, at) || isInData(php, token) || isUnderLinkTag(php, token, at.start)) return;
      if (!isComment(kind)) return report({ at, id: 'misspelled', facts: { written, place: 'text' } });
      report({
        at,
        id: 'misspelled',
        facts: { written, place: 'comment' },
        fix: () => (isReadByProgram(php, token, at.start) ? undefined : replace(at, PRODUCT)),
      });
    }

    return {
      file() {
        for (const { 0: written, index: start } of source.text.matchAll(IN_PROSE))
          if (written !== PRODUCT) checkWord({ start, end: start + written.length }, written);
      },
      nodes: {
        class: ({ name }) => checkName(name, 'class'),
        namespace: ({ name }) => checkName(name, 'namespace'),
      },
    };
  },
});
