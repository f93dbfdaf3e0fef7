import { type Fault, quote, type Source, type Span } from '../rule-api.js';

const TOUCHING = /\p{Script=Han}[a-z\d]+|[a-z\d]\p{Script=Han}/iu;
/** Escape sequences, placeholders, entities and tags are not displayed as they are written. */
const NOT_DISPLAYED = /\\\w|%[\d$.]*[a-z]|<[^<>]*>|\{[^{}]*\}|&\w+;/gi;
/** Browsers read these without their semicolon too. */
const OPEN_REFERENCE = /&(?:#\d+|#x[\da-f]+|nbsp|amp|lt|gt|quot|copy|reg|[lr]aquo|middot|times|yen)/gi;
const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}]/u;

export const CJK_MESSAGES = {
  missingSpace: ({ excerpt }: { excerpt: string }) =>
    `Put a space between the Chinese text and the word or number in ${quote(excerpt)}.`,
};

type MissingSpace = Fault<typeof CJK_MESSAGES> & { readonly at: Span };

/**
 * One finding for each line of a displayed text in which a number or a Latin word touches a Chinese character.
 * @param start The offset of the text in the source, which is read as GBK where it is not UTF-8.
 */
export function missingCjkSpaces(source: Source, text: string, start: number): MissingSpace[] {
  if (!/[\u0080-\uffff]/.test(text)) return [];
  const gbk = source.encoding === 'latin1' ? new TextDecoder('gbk') : undefined;
  return Array.from(text.matchAll(/[^\r\n]+/g)).flatMap(({ 0: line, index }) => {
    const decoded = gbk?.decode(Buffer.from(line, 'latin1')) ?? line;
    const shown = decoded.replace(NOT_DISPLAYED, ' ').replace(OPEN_REFERENCE, ' ');
    const found = !JAPANESE.test(shown) && TOUCHING.exec(shown);
    if (!found) return [];
    return {
      at: { start: start + index, end: start + index + line.length },
      id: 'missingSpace' as const,
      facts: { excerpt: found[0] },
    };
  });
}
