// Finds the tags of PHPCMS and Destoon among braces that belong to scripts, styles and prose.
import type { Span } from '../../text/source.js';
import { SpanIndex } from '../regions.js';
import { readCode } from './code.js';
import type { TemplateTag } from './nodes.js';

type Kind = TemplateTag['kind'];

/** Each matches after the opening brace, and takes the keyword. Likely misspellings count, so that rules can say so. */
const OPENINGS: readonly (readonly [Kind, RegExp])[] = [
  ['variable', /(?=\$[a-z_\x80-\uFFFF])/iy],
  ['/if', /\/ ?if\b|end ?if(?=\})/iy],
  ['/loop', /\/ ?loop\b|end ?loop(?=\})/iy],
  ['elseif', /else ?if(?=[\s(}])/iy],
  ['else', /else(?= *\})/iy],
  ['if', /if(?=[\s($!}])/iy],
  ['loop', /loop(?=\s+(?:\{?\$|[\w([])|\$|\s*\})/iy],
  ['php', /php(?=\s)/y],
  ['other', /(?:template|include|for|get)(?=\s)|\/(?:for|get|pc)(?=\})|pc:\w+|(?:\+\+|--)(?=\$)/y],
  ['call', /(?=[a-z_]\w{0,60}(?:::\w{1,60})?\()/iy],
  ['other', /tag_/y],
  ['constant', /(?=[a-z_]\w{0,60}\})/iy],
];
const PROGRAM = /<(script|style)\b[^]*?(?:<\/\1|$)/gi;
/** They hold a name or a query as plain text, in which quotes and angle brackets need not pair up. */
const PLAIN_TEXT_TAG = /^(?:get|tag_|pc:\w+)$/;
const PLAIN_TEXT = /(?:[^{}]|\{\$[^{}]{0,200}\}){0,8000}(?=\})/y;
const LOOP_PARTS = /(?:\s{1,200}[^\s{}]{1,200}){2,3}(?=\})/y;
const UP_TO_LAST_BRACE = /\s{0,200}[^\r\n]{0,8000}(?=\})/y;
const SPACE = /\s{0,200}/y;
const REST_OF_LINE = /(?:(?!-->|<\/?[a-z!])[^{}\r\n]){0,4000}/iy;

// These keep the search for the end of a tag linear.
const MAX_LENGTH = 8000;
const MAX_INNER_BRACES = 30;

export function scanTags(text: string): TemplateTag[] {
  const programs = new SpanIndex(
    Array.from(text.matchAll(PROGRAM), ({ index, 0: found }) => ({ start: index, end: index + found.length })),
  );
  const tags: TemplateTag[] = [];
  const opener = /\{|<\?(?:php\b|=|\s)/gi;
  for (let match; (match = opener.exec(text));) {
    const tag = match[0] === '{' ? tagAt(text, match.index) : islandAt(text, match.index, opener.lastIndex);
    if (!tag || (!tag.isCommented && looksLikeScript(tag, !!programs.at(match.index)))) continue;
    tags.push(tag);
    opener.lastIndex = tag.end;
  }
  return tags;
}

function islandAt(text: string, start: number, codeStart: number): TemplateTag {
  const closer = text.indexOf('?>', codeStart);
  const isClosed = closer >= 0;
  const span = { start, end: isClosed ? closer + '?>'.length : text.length };
  const code = readCode(text, { start: codeStart, end: isClosed ? closer : text.length });
  return { ...span, kind: 'island', braces: span, keyword: '', code, isClosed, isCommented: false };
}

function tagAt(text: string, start: number): TemplateTag | undefined {
  for (const [kind, opening] of OPENINGS) {
    opening.lastIndex = start + 1;
    const keyword = opening.exec(text)?.[0];
    if (keyword === undefined) continue;
    const codeStart = start + 1 + keyword.length;
    const end = closingBrace(text, start, kind, keyword) ?? endOfLine(text, codeStart);
    const isClosed = text[end] === '}';
    const braces: Span = { start, end: isClosed ? end + 1 : end };
    const isCommented = text.endsWith('<!--', start) && text.startsWith('-->', braces.end);
    const span = isCommented ? { start: start - '<!--'.length, end: braces.end + '-->'.length } : braces;
    return { ...span, kind, braces, keyword, code: readCode(text, { start: codeStart, end }), isClosed, isCommented };
  }
  return undefined;
}

function closingBrace(text: string, start: number, kind: Kind, keyword: string): number | undefined {
  const codeStart = start + 1 + keyword.length;
  if (PLAIN_TEXT_TAG.test(keyword)) return endOfMatch(PLAIN_TEXT, text, codeStart);
  // A condition stands on one line, which may be a later one.
  const from = kind === 'if' || kind === 'elseif' ? endOfMatch(SPACE, text, codeStart)! : codeStart;
  const end = endOfCode(text, start, from, kind);
  if (kind === 'loop') return end ?? endOfMatch(LOOP_PARTS, text, codeStart);
  if (kind !== 'php') return end;
  // The compilers read up to the last brace of the line, so the code may open or close a block.
  const last = endOfMatch(UP_TO_LAST_BRACE, text, codeStart);
  const isFollowedByTags =
    end !== undefined && last !== undefined && end < last && bracesPairUp(text.slice(end + 1, last + 1));
  return isFollowedByTags ? end : (last ?? end);
}

function bracesPairUp(text: string): boolean {
  let depth = 0;
  for (const [brace] of text.matchAll(/[{}]/g)) if ((depth += brace === '{' ? 1 : -1) < 0) return false;
  return depth === 0;
}

function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The offset of the closing brace, if the strings and braces before it are in order. */
function endOfCode(text: string, start: number, codeStart: number, kind: Kind): number | undefined {
  const isMarked = text.endsWith('<!--', start);
  const mayWrap = isMarked || kind === 'php' || kind === 'call' || kind === 'other';
  const limit = Math.min(text.length, start + MAX_LENGTH);
  let [quote, depth, innerBraces] = ['', 0, 0];
  for (let at = codeStart; at < limit; at++) {
    const character = text[at];
    if (character === '}' && isMarked && text.startsWith('-->', at + 1)) return at;
    if (character === '{' && (++innerBraces > MAX_INNER_BRACES || text.endsWith('<!--', at))) return undefined;
    if (!mayWrap && (character === '\n' || character === '\r')) return undefined;
    if (quote !== '') {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
      else if (character === '}' && kind === 'call' && text[at - 1] === ')') return undefined;
    } else if (character === '"' || character === "'") quote = character;
    else if (character === '{') depth++;
    else if (character === '}' && depth-- === 0) return at;
    else if (character === '<' && text[at + 1] === '/') return undefined;
    else if (character === '>' && (kind[0] === '/' || text.endsWith('--', at))) return undefined;
  }
  return undefined;
}

/** A broken tag ends at the first brace, end of line or markup. */
function endOfLine(text: string, start: number): number {
  return endOfMatch(REST_OF_LINE, text, start)!;
}

/** As in `function(){if (a) b();}`. Outside a script, that may stand in an attribute such as `onclick`. */
function looksLikeScript({ kind, code, isClosed }: TemplateTag, isInProgram: boolean): boolean {
  if (kind === 'php' || kind === 'island' || kind === 'else') return false;
  if (isInProgram && !isClosed) return kind !== '/if' && kind !== '/loop';
  if (kind === 'call') return isInProgram && code.at(-1)!.text !== ')';
  if (kind === 'variable') return isInProgram && code.some(({ text }) => /^[.;=]$/.test(text));
  if (code.some(({ text }) => text === ';')) return kind === 'if' || kind === 'elseif' || isInProgram;
  if (kind !== 'if' || code[0]?.text !== '(') return false;
  // In PHP, nothing but an operator can follow the parentheses of a condition.
  const hasBody = code.some(
    (token, index) => code[index - 1]?.text === ')' && /^(?!(?:and|or|xor)$)[\w${]/i.test(token.text),
  );
  return hasBody || !code.some((token) => token.kind === 'variable');
}
