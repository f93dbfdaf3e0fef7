import { defineRule, quote } from '../../../src/rule-api.js';
import { mayBeMatchedElsewhere } from './balance.js';

export default defineRule({
  name: 'html-tag-balance',
  description:
    'Closes every element, in the reverse order of opening. A template is not blamed for a tag whose other half may stand in another file or branch.',
  language: 'html',
  example: { bad: '<p><b><i>Sold</b></i></p>\n', good: '<p><b><i>Sold</i></b></p>\n' },
  create({ document, source, report }) {
    /** Elements that were cut short by their parent's end tag. Their own, which follows, is the same fault. */
    const cutShort = new Map<string, number>();
    return {
      element(element) {
        const { name, parent, startTag } = element;
        if (element.endTag || element.isVoid) return;
        const endTag = quote(`</${source.text.slice(startTag.name.start, startTag.name.end)}>`);
        if (element.closesItself) {
          if (element.isForeign || !element.isKnown) return;
          return report({
            at: startTag.name,
            message: `A browser ignores \`/>\` here. Close the element with ${endTag}.`,
          });
        }
        if (element.hasOptionalEnd || mayBeMatchedElsewhere(document, element)) return;
        cutShort.set(name, (cutShort.get(name) ?? 0) + 1);
        const before = parent?.endTag ? ` before ${quote(`</${parent.name}>`)}` : '';
        report({ at: startTag.name, message: `Close this element with ${endTag}${before}.` });
      },
      stray(tag) {
        if (tag.isVoid || mayBeMatchedElsewhere(document, tag)) return;
        const count = cutShort.get(tag.name) ?? 0;
        if (count > 0) cutShort.set(tag.name, count - 1);
        else
          report({ at: tag, message: `${quote(document.text(tag))} closes nothing. Remove it, or add its start tag.` });
      },
    };
  },
});
