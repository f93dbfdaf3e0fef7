import type { AllowedChange } from '../../text/language.js';
import type { Source, Span } from '../../text/source.js';
import type { Content } from '../content.js';
import { HtmlDocument } from '../html/html-document.js';
import { contentOf } from '../html/meaning.js';
import { type BreaksAfterTags, possibleCode, printedParts, withoutIndentTabs, withoutMarkers } from './compiled.js';
import type { TemplateTag } from './nodes.js';
import { scanTags } from './scanner.js';
import { absorbsSpace } from './spacing.js';
import type { TemplateDocument } from './template-document.js';

/** A page as one kind of compiler prints it, with the tags left in place of their output. */
interface Page {
  readonly text: string;
  /** The spans of the text between the tags. */
  readonly output: readonly Span[];
}

interface Compiled {
  readonly code: string;
  readonly pages: readonly Page[];
}

/** A template does not say which compiler reads it, so it must keep its code and print the same under each. */
export function sameMeaning(
  before: TemplateDocument,
  after: TemplateDocument,
  allowed: ReadonlySet<AllowedChange>,
): boolean {
  const [old, fixed] = [compile(before), compile(after)];
  const read = (source: Source, { text, output }: Page): Content =>
    contentOf(new HtmlDocument(source.withText(text), output), allowed);
  return (
    old.code === fixed.code &&
    old.pages.every(
      (page, index) =>
        page.text === fixed.pages[index].text ||
        read(before.source, page).equals(read(after.source, fixed.pages[index])),
    )
  );
}

/** Many fixes are compared with one original. */
const compiled = new WeakMap<TemplateDocument, Compiled>();

function compile(document: TemplateDocument): Compiled {
  if (compiled.has(document)) return compiled.get(document)!;
  const text = withoutMarkers(document.source.text);
  const untabbed = withoutIndentTabs(text);
  const tags = scanTags(text);
  const result = {
    code: JSON.stringify([document.tags.items.map(({ braces }) => document.text(braces)), possibleCode(text)]),
    pages: [
      pageOf(untabbed, scanTags(untabbed), 'dropped'),
      pageOf(text, tags, 'dropped'),
      // PHPCMS 2007 prints a line break after some tags, and any compiler prints a tag that it does not know.
      pageOf(text, tags, 'kept'),
    ],
  };
  compiled.set(document, result);
  return result;
}

function pageOf(template: string, tags: readonly TemplateTag[], breaks: BreaksAfterTags): Page {
  const parts = printedParts(template, tags, breaks);
  const absorbs = absorbsSpace(tags, parts);
  const output: Span[] = [];
  let text = '';
  parts.forEach((part, index) => {
    const start = text.length;
    // Where a space changes nothing, both sides get one. In `pre` or a script, they still differ by what they had.
    text += absorbs[index] ? ` ${part}` : part;
    if (text.length > start) output.push({ start, end: text.length });
    if (index < tags.length) text += template.slice(tags[index].start, tags[index].end);
  });
  return { text, output };
}
