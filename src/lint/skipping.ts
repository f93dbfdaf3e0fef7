import type { Source, Span } from '../text/source.js';
import { type Directive, directivesIn } from './directives.js';

const OPENING_LENGTH = 64 * 1024;
const COMMENT = String.raw`/\*[^]*?\*/|<!--[^]*?-->|(?://|#|--)[^\r\n]*`;
const PREAMBLE = String.raw`[\s\xEF\xBB\xBF]+|<\?php|<\?xml[^>]*>|<\?|<!doctype[^>[]*>|declare\s*\([^)]*\);`;
const OPENING_PIECE = new RegExp(`(${COMMENT})|${PREAMBLE}`, 'giy');
const IGNORE_FILE = /(?:\/\/|[#*]|--)[ \t]*@?(?:(?:phpcs|linephant):ignore-?file|codingStandardsIgnoreFile)/i;
const GENERATED = /(?<![\w`'"])@generated(?![\w-])/;

/** The comments before any code, found without a parser. */
function openingComments({ text }: Source): Span[] {
  return [...text.slice(0, OPENING_LENGTH).matchAll(OPENING_PIECE)]
    .filter((piece) => piece[1])
    .map(({ index, 1: comment }) => ({ start: index, end: index + comment.length }));
}

export const ignoresFile = ({ verb }: Directive): boolean => verb === 'ignoreFile';

/** The mark in a file's opening comments that exempts it, before any parser or limit has a say. */
export function openingExemption(source: Source, foreignToo: boolean = true): Span | undefined {
  for (const comment of openingComments(source)) {
    const directive = directivesIn(source, comment, foreignToo).find(ignoresFile);
    if (directive) return directive;
    const mark = GENERATED.exec(source.text.slice(comment.start, comment.end));
    if (mark) return { start: comment.start + mark.index, end: comment.start + mark.index + mark[0].length };
  }
  return undefined;
}

/** In a file that cannot be parsed, whatever looks like an `ignoreFile` comment counts as one. */
export function apparentExemption({ text, encoding }: Source): Span | undefined {
  if (encoding === 'utf-16') return IGNORE_FILE.test(text.replaceAll('\0', '')) ? { start: 0, end: 0 } : undefined;
  const match = IGNORE_FILE.exec(text);
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}
