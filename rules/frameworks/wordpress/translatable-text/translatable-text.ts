import {
  PLACEHOLDER,
  type TextParameter,
  type Translatable,
  translationCallOf,
} from '../../../../src/analysis/wordpress/translations.js';
import { defineRule, message, type Node, quote } from '../../../../src/rule-api.js';
import { wrappingElementOf } from './wrapping-element.js';

const isNumbered = (placeholder: string): boolean => /^%\d+\$/.test(placeholder);

/** A translator may have to change the target of a link, or an attribute with a placeholder. */
function needlessWrapperOf(text: string): string | undefined {
  const element = text.startsWith('<') && !/^<[^>]*><\//.test(text) ? wrappingElementOf(text) : undefined;
  if (!element || element.attributes.search(PLACEHOLDER) >= 0) return undefined;
  return element.name === 'a' && element.attributes.includes(' href=') ? undefined : element.name;
}

export default defineRule({
  name: 'translatable-text',
  description:
    "Requires the texts of WordPress's translation functions to have words to translate, numbered placeholders, and the same placeholders in singular and plural. Other languages order words differently, and some use the singular for 21 too. There is no fix, since a changed text loses its translations.",
  language: 'php',
  messages: {
    unnumbered: message<{ parameter: TextParameter }>(
      'Number the placeholders, as in `%1$s`, so that a translation can reorder them.',
    ),
    partlyNumbered: message<{ parameter: TextParameter }>('Number all the placeholders of this text, not only some.'),
    empty: () => 'Do not translate a text that has no words.',
    wrapped: ({ name }: { name: string }) => `Move the ${quote(`<${name}>`)} around this text out of the translation.`,
    singularLacksPlaceholder: () =>
      'Give the singular the placeholders of the plural: some languages use it for other numbers than 1.',
    differentPlaceholders: () => 'Use the same placeholders in the singular and the plural.',
  },
  example: {
    bad: "<?php\n$format = __( '%s of %s', 'shop' );\n",
    good: "<?php\n$format = __( '%1$s of %2$s', 'shop' );\n",
  },
  create({ document: php, report }) {
    function checkText({ node: at, parameter, text, placeholders }: Translatable): void {
      const numbered = placeholders.filter(isNumbered).length;
      if (placeholders.length > 1 && numbered < placeholders.length)
        report({ at, id: numbered > 0 ? 'partlyNumbered' : 'unnumbered', facts: { parameter } });
      if (text.trim().replace(PLACEHOLDER, '') === '') report({ at, id: 'empty' });
      const name = needlessWrapperOf(text.trim());
      if (name) report({ at, id: 'wrapped', facts: { name } });
    }

    function compare(callee: Node, singular: Translatable, plural: Translatable): void {
      if (singular.placeholders.length < plural.placeholders.length)
        report({ at: singular.node, id: 'singularLacksPlaceholder' });
      else if (singular.placeholders.toSorted().join() !== plural.placeholders.toSorted().join())
        report({ at: callee, id: 'differentPlaceholders' });
    }

    return {
      nodes: {
        call(node) {
          const texts = translationCallOf(php, node)?.texts;
          texts?.forEach(checkText);
          if (texts?.length === 2) compare(node.callee, texts[0], texts[1]);
        },
      },
    };
  },
});
