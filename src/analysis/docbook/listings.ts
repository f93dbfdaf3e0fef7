import type { Span, XmlDocument, XmlElement } from '../../rule-api.js';

/** The code of a `programlisting`, inside its CDATA markers where it has them. */
export interface Listing extends Span {
  readonly code: string;
  readonly isCdata: boolean;
  /** In lower case. */
  readonly language: string | undefined;
}

export function listingOf(document: XmlDocument, element: XmlElement): Listing | undefined {
  if (element.name !== 'programlisting' || !element.endTag) return undefined;
  const content = element.children.filter((child) => child.kind !== 'text' || !child.isBlank);
  const [first, last] = [content[0], content.at(-1)];
  const isCdata = first?.kind === 'cdata' && last?.kind === 'cdata';
  const span = isCdata
    ? { start: first.start + '<![CDATA['.length, end: last.end - ']]>'.length }
    : { start: element.startTag.end, end: element.endTag.start };
  const language = document.attribute(element, 'language')?.trim().toLowerCase();
  return { ...span, code: document.text(span), isCdata, language };
}

const STRING_OR_COMMENT =
  /'(?:[^'\\]|\\[^])*'?|"(?:[^"\\]|\\[^])*"?|\/\*[^]*?(?:\*\/|$)|(?:\/\/|(?<!&)#(?!\[))(?:(?!\?(?:>|&gt;))[^\r\n])*/g;

/** PHP with its strings and comments blanked. A listing is often a fragment, which no parser would take. */
export function bareCode(code: string): string {
  return code.replace(STRING_OR_COMMENT, (skipped) => ' '.repeat(skipped.length));
}

export function spanOf({ start }: Span, { 0: text, index }: RegExpExecArray): Span {
  return { start: start + index, end: start + index + text.length };
}
