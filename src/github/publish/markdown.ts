import { ADDRESS } from '../../text/addresses.js';

const CODE_SPAN = /(?<!`)(?<ticks>`+)(?!`).+?(?<!`)\k<ticks>(?!`)/;
const LINK = String.raw`\[(?<label>[^[\]]+)\]\((?<target>${ADDRESS.source})\)`;
const BARE_ADDRESS = String.raw`(?<before>[("']?<?)(?<address>${ADDRESS.source})`;
const PUNCTUATION = /(?<after>>?[)"'.,;:!?。，]*)(?=\s|$)/;
const PIECE = new RegExp(
  `${CODE_SPAN.source}|(?<!\\S)(?:${LINK}|${BARE_ADDRESS})${PUNCTUATION.source}|\`+|[^\\s\`]+`,
  'g',
);
const LONGEST_ADDRESS = 2000;
const PLAIN_WORD = /^[\p{L}\p{M}\p{N}.,;:!?'"()/%+=-]+$/u;
/** What GitHub would turn into a link or an emoji, though it has no special character. */
const LINKED_BY_GITHUB = /:\/\/|www\.|GH-\d|:[\w+-]+:/i;
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202A-\u202E\u2066-\u2069]/gu;

/** A code span, the one place where GitHub makes nothing of `@names`, HTML and addresses. */
export function code(text: string): string {
  const line = text.replace(UNPRINTABLE, ' ');
  const ticks = '`'.repeat(longestTickRun(line) + 1);
  const padding = /^$|^[` ]|[` ]$/.test(line) ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

export function codeBlock(language: string, lines: readonly string[]): string {
  const fence = '`'.repeat(Math.max(3, longestTickRun(lines.join('\n')) + 1));
  return [fence + language, ...lines, fence].join('\n');
}

/**
 * A sentence that may quote a user's text. Its code spans stay, and any other word that is not plain becomes one.
 * An address stays whole. It becomes a link only if it is among `links`, bare or as `[text](address)`.
 */
export function prose(text: string, links: readonly string[] = []): string {
  let endOfLastSpan = -1;
  return text
    .replace(UNPRINTABLE, ' ')
    .trim()
    .replace(PIECE, (piece: string, ...rest: unknown[]) => {
      const [offset, , groups] = rest.slice(-3) as [number, string, Record<string, string | undefined>];
      const { ticks, label, target, before = '', address, after = '' } = groups;
      if (target && links.includes(target)) return `[${prose(label!)}](<${target}>)${after}`;
      if (address && links.includes(address)) return `${before.replace('<', '')}<${address}>${after.replace('>', '')}`;
      if (!ticks && PLAIN_WORD.test(piece) && !LINKED_BY_GITHUB.test(piece)) return piece;
      // The backticks of two spans that touch would run together.
      const gap = offset === endOfLastSpan ? ' ' : '';
      endOfLastSpan = offset + piece.length;
      if (address && !/[<>]/.test(before + after)) return gap + before + code(address) + after;
      return gap + (ticks ? piece : code(piece));
    });
}

/** Like `shorten`, but it cuts no address in two. */
export function shortenMessage(text: string, length: number): string {
  const cut = [...text.matchAll(ADDRESS)].find(({ 0: address, index }) => index + address.length >= length - 2);
  if (text.length <= length || !cut || cut.index >= length || cut[0].length > LONGEST_ADDRESS)
    return shorten(text, length);
  const end = cut.index + cut[0].length;
  return text.length > end + 1 ? `${text.slice(0, end)} …` : text;
}

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

/** As many items as fit in `bytes`, and how many did not. */
export function bulletList(items: readonly string[], bytes: number): string {
  const lines: string[] = [];
  for (const item of items) {
    bytes -= Buffer.byteLength(`- ${item}\n`);
    if (bytes < 0) break;
    lines.push(`- ${item}`);
  }
  if (lines.length < items.length) lines.push(`- and ${(items.length - lines.length).toLocaleString('en-US')} more`);
  return lines.join('\n');
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
