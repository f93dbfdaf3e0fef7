import { defineRule, type HtmlAttribute, type HtmlElement } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

const NEEDS_NO_LABEL = /^(?:button|hidden|image|reset|submit)$|\uFFFC/;

export default defineRule({
  name: 'html-field-label',
  description:
    'Requires each form field to have a label: by `for`, by being inside one, or by `aria-label` or `aria-labelledby`. Screen readers announce a field by its label. Hidden fields and buttons need none.',
  language: 'html',
  messages: { missing: () => 'Give this field a `<label>`, around it or with `for` set to its id.' },
  example: {
    bad: '<input id="seat" type="text">\n',
    good: '<label for="seat">Seat</label>\n<input id="seat" type="text">\n',
  },
  create({ document, report }) {
    const fields: HtmlElement[] = [];
    const targets: HtmlAttribute[] = [];

    function needsLabel(element: HtmlElement): boolean {
      const { name, hasDynamicAttributes } = element;
      if (name !== 'input' && name !== 'select' && name !== 'textarea') return false;
      const type = keywordOf(document, element, 'type');
      if (name === 'input' && (type === undefined ? hasDynamicAttributes : NEEDS_NO_LABEL.test(type))) return false;
      const isExcused = ['aria-label', 'aria-labelledby', 'hidden'].some((each) => document.attribute(element, each));
      return !isExcused && !document.closest(element, 'label');
    }

    return {
      element(element) {
        const target = element.name === 'label' && document.attribute(element, 'for');
        if (target) targets.push(target);
        if (needsLabel(element)) fields.push(element);
      },
      file() {
        const ids = new Set(targets.map(({ value }) => value));
        // What code prints in one attribute may equal anything in the other.
        const hasDynamicTarget = targets.some(({ isDynamic }) => isDynamic);
        for (const field of fields) {
          const id = document.attribute(field, 'id');
          const isOpen = id ? id.isDynamic : field.hasDynamicAttributes;
          if ((id && (ids.has(id.value) || hasDynamicTarget)) || (isOpen && targets.length > 0)) continue;
          report({
            at: field.startTag.name,
            id: 'missing',
          });
        }
      },
    };
  },
});
