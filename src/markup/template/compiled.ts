// What the compilers of PHPCMS and Destoon do to the text around a template's tags.
import type { TemplateTag } from './nodes.js';

/** Takes `<!--` off each `<!--{`, and `-->` off the next `}-->`, even where that belongs to a later tag. */
export function withoutMarkers(text: string): string {
  const parts: string[] = [];
  let done = 0;
  for (let start; (start = text.indexOf('<!--{', done)) >= 0;) {
    const end = text.indexOf('}-->', start + '<!--{'.length + 1);
    if (end < 0) break;
    parts.push(text.slice(done, start), text.slice(start + '<!--'.length, end + 1));
    done = end + '}-->'.length;
  }
  return parts.join('') + text.slice(done);
}

/** PHPCMS 2007 and 2008 drop the tabs that open a line. PHPCMS 9 and Destoon keep them. */
export const withoutIndentTabs = (text: string): string => text.replace(/(?<=[\r\n])\t+/g, '');

const CODE_FORMS = [
  String.raw`(?:php|template|include)\s{1,200}[^\n]{1,8000}`,
  String.raw`(?:(?:if|elseif|for|loop|get|pc:\w{1,60})\s|tag_)[^}]{1,8000}`,
  String.raw`\$?[\w:\x7F-\uFFFF]{1,200}\([^{}]{0,8000}\)`,
];
const CODE = new RegExp(String.raw`\{(?:${CODE_FORMS.join('|')})\}`, 'gi');

/** All that a compiler may take for code. It knows no strings or scripts, so this can be more than the tags. */
export const possibleCode = (text: string): string[] => text.replace(/\r\n?/g, '\n').match(CODE) ?? [];

/** Which line breaks after a tag reach the page. Each tag becomes `<?php ?>`, and PHP drops the break after that. */
export type BreaksAfterTags = 'dropped' | 'kept';

/** The text that is printed before each tag, and last the text after them all. */
export function printedParts(text: string, tags: readonly TemplateTag[], breaks: BreaksAfterTags): string[] {
  return [0, ...tags.map(({ end }) => end)].map((start, index) => {
    const part = text.slice(start, tags[index]?.start);
    return index > 0 && breaks === 'dropped' ? part.replace(/^(?:\r\n?|\n)/, '') : part;
  });
}
