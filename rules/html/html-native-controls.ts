import { defineRule, option } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-native-controls',
  description:
    'Requires `a` or `button` for what can be clicked, not a `div` or `span` with a click handler, a role or a class. Only real controls work with the keyboard and with screen readers.',
  language: 'html',
  heuristic: true,
  options: {
    classes: option.list(
      ['btn', 'button', 'click', 'click-here', 'clickable', 'fake-button', 'fake-link', 'link'],
      'The classes that mark a link or a button.',
    ),
  },
  messages: {
    fakeControl: ({ name }: { name: string }) =>
      `This \`<${name}>\` seems to be a control. Use \`<button>\` or \`<a>\`.`,
  },
  example: { bad: '<span role="button">Book</span>\n', good: '<button>Book</button>\n' },
  create: ({ document, options, report }) => ({
    element(element) {
      const { name, attributes, children, startTag } = element;
      if ((name !== 'div' && name !== 'span') || attributes.length === 0) return;
      const role = keywordOf(document, element, 'role');
      const actsAsControl = role === 'button' || role === 'link' || !!document.attribute(element, 'onclick');
      // With such a class, an element around or inside a real control is only there for the look.
      const looksLikeControl =
        keywordOf(document, element, 'class')
          ?.split(/\s+/)
          .some((each) => options.classes.includes(each)) &&
        children.every((child) => child.kind !== 'element' || /^(?:b|em|i|img|span|strong|svg)$/.test(child.name)) &&
        !['a', 'button', 'label'].some((control) => document.closest(element, control));
      if (!actsAsControl && !looksLikeControl) return;
      report({ at: startTag.name, id: 'fakeControl', facts: { name } });
    },
  }),
});
