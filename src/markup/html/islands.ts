import type { Span } from '../../text/source.js';
import type { Island } from './nodes.js';

/** Stands for each character of an island, so that the parser sees none of its quotes and brackets. */
export const HOLE = '\uFFFC';

const CONTROL_WORDS = 'if|else|elseif|for|foreach|foreachelse|loop|section|while|switch|case|unless|each';
const OTHER_WORDS = 'php|template|include|extends|block|assign|literal|lang|eval|echo|pc|get';

// Each pattern gives up at the next opener of its kind, which keeps the search linear, and none but PHP's runs over an
// end tag, so a stray brace in a script cannot swallow the page.
const between = (open: string, close: string): string => `${open}(?:(?!${open}|</)[^]){0,2000}?${close}`;
const BRACED_START = String.raw`[$*]|/?(?:${CONTROL_WORDS}|${OTHER_WORDS})\b|tag_|[A-Za-z_]\w*(?:::\w+)?(?=[(}])`;
const BRACED = String.raw`\{(?:${BRACED_START})(?:(?!</s)[^{}\r\n]|\{[^{}\r\n]{0,200}\}){0,2000}\}`;
const PREFIXED = String.raw`</?[a-z]{1,20}:[\w.-]{1,60}(?:\s(?:"[^"]{0,500}"|'[^']{0,500}'|[^<>"']){0,500})?/?>`;
const TEMPLATE_TAGS = [
  between('\\{\\{', '\\}\\}\\}?'),
  between('\\{%', '%\\}'),
  between('\\{#', '#\\}'),
  between('<%', '%>'),
  between('<#', '#>'),
  `<!--${BRACED}-->`,
  BRACED,
  PREFIXED,
].join('|');
const TEMPLATE_TAG = new RegExp(TEMPLATE_TAGS, 'g');
const PHP_OR_TEMPLATE_TAG = new RegExp(String.raw`<\?(?:php\b|=|\s)[^]*?(?:\?>|$)|${TEMPLATE_TAGS}`, 'g');

const TEMPLATE_CONTROL = new RegExp(
  String.raw`^(?:<!--)?(?:\{[{%]?|<[%#]|</?\w+:)[-~#/\s]*(?:(?:end)?(?:${CONTROL_WORDS})\b|\}(?!\}))`,
);
const PHP_CONTROL =
  /\b(?:else|end(?:if|for|foreach|while|switch)|case)\b|\b(?:if|elseif|for|foreach|while|switch)\s*\(|^<\?(?:php)?\s*\}/i;

export interface Masked {
  /** As long as the source, so that offsets carry over. */
  readonly text: string;
  readonly islands: readonly Island[];
}

/** @param output What the file's own language prints as it stands; undefined for a file that is all markup. */
export function maskIslands(text: string, output: readonly Span[] | undefined): Masked {
  const spans: Span[] = [];
  let done = 0;
  const addCodeUpTo = (end: number): void => {
    if (end > done) spans.push(withoutFinalBreak(text, done, end));
  };
  for (const { start, end } of output ?? [{ start: 0, end: text.length }]) {
    addCodeUpTo(start);
    for (const match of text.slice(start, end).matchAll(output ? TEMPLATE_TAG : PHP_OR_TEMPLATE_TAG)) {
      spans.push({ start: start + match.index, end: start + match.index + match[0].length });
    }
    done = end;
  }
  addCodeUpTo(text.length);
  return {
    text: fill(text, spans),
    islands: spans.map(({ start, end }) => ({ start, end, isControl: isControl(text.slice(start, end)) })),
  };
}

function isControl(code: string): boolean {
  return (code.startsWith('<?') ? PHP_CONTROL : TEMPLATE_CONTROL).test(code);
}

/** PHP takes the line break after `?>` for its own. It is left out of the island, so that lines stay lines. */
function withoutFinalBreak(text: string, start: number, end: number): Span {
  const lineBreak = /\?>(\r\n?|\n)$/.exec(text.slice(Math.max(start, end - 4), end));
  return { start, end: end - (lineBreak?.[1].length ?? 0) };
}

function fill(text: string, spans: readonly Span[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const { start, end } of spans) {
    // A tag whose whole name is printed must still start with a letter to be read as a tag.
    const namesTag = text[start - 1] === '<' || (text[start - 1] === '/' && text[start - 2] === '<');
    parts.push(text.slice(done, start), namesTag ? 'x' : HOLE, HOLE.repeat(end - start - 1));
    done = end;
  }
  parts.push(text.slice(done));
  return parts.join('');
}
