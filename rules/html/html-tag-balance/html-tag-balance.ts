import { defineRule, quote } from '../../../src/rule-api.js';
import { mayBeMatchedElsewhere } from './balance.js';

const endTagOf = (name: string): string => quote(`</${name}>`);

export default defineRule({
  name: 'html-tag-balance',
  description:
    'Requires every element to be closed, in the reverse order of opening. A browser otherwise guesses where it ends. A template may have a tag whose other half can be in another file or branch.',
  language: 'html',
  messages: {
    selfClosed: ({ name }: { name: string }) =>
      `A browser ignores \`/>\` here. Close the element with ${endTagOf(name)}.`,
    unclosed: ({ name, parent }: { name: string; parent: string | undefined }) =>
      `Close this element with ${endTagOf(name)}${parent ? ` before ${endTagOf(parent)}` : ''}.`,
    strayEndTag: ({ tag }: { tag: string }) => `${quote(tag)} closes nothing. Remove it, or add its start tag.`,
  },
  example: { bad: '<p><b><i>Sold</b></i></p>\n', good: '<p><b><i>Sold</i></b></p>\n' },
  create({ document, source, report }) {
    /** Elements that were cut short by their parent's end tag. Their own, which follows, is the same fault. */
    const cutShort = new Map<string, number>();
    return {
      element(element) {
        const { name, parent, startTag } = element;
        if (element.endTag || element.isVoid) return;
        const written = source.text.slice(startTag.name.start, startTag.name.end);
        if (element.closesItself) {
          if (element.isForeign || !element.isKnown) return;
          return report({
            at: startTag.name,
            id: 'selfClosed',
            facts: { name: written },
          });
        }
        if (element.hasOptionalEnd || mayBeMatchedElsewhere(document, element)) return;
        cutShort.set(name, (cutShort.get(name) ?? 0) + 1);
        report({ at: startTag.name, id: 'unclosed', facts: { name: written, parent: parent?.endTag && parent.name } });
      },
      stray(tag) {
        if (tag.isVoid || mayBeMatchedElsewhere(document, tag)) return;
        const count = cutShort.get(tag.name) ?? 0;
        if (count > 0) cutShort.set(tag.name, count - 1);
        else report({ at: tag, id: 'strayEndTag', facts: { tag: document.text(tag) } });
      },
    };
  },
});
