import { defineRule, type HtmlAttribute, type HtmlElement, option, quoteWhole, replace } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-attribute-order',
  description:
    'Puts the attributes that an element requires first, in any order, and the others in alphabetical order. Code between attributes starts the order anew.',
  language: 'html',
  options: {
    required: option.map(
      { img: 'alt src', link: 'href rel', meta: 'charset content http-equiv itemprop name property' },
      'By element, the attributes that lead, with spaces between them.',
    ),
  },
  example: { bad: '<p id="note" class="small"></p>\n', good: '<p class="small" id="note"></p>\n' },
  create({ document, source, options, report }) {
    const required = new Map(Object.entries(options.required).map(([name, names]) => [name, names.split(' ')]));

    function runsOf({ attributes, hasDynamicAttributes }: HtmlElement): (readonly HtmlAttribute[])[] {
      if (!hasDynamicAttributes) return [attributes];
      const runs: HtmlAttribute[][] = [[]];
      attributes.forEach((attribute, index) => {
        const gap = { start: attributes[index - 1]?.end ?? attribute.start, end: attribute.start };
        if (attribute.hasDynamicName || document.islands.anyStartsIn(gap)) runs.push([]);
        if (!attribute.hasDynamicName) runs.at(-1)!.push(attribute);
      });
      return runs;
    }

    function check(run: readonly HtmlAttribute[], leading: readonly string[]): void {
      const keyOf = ({ name }: HtmlAttribute): string => (leading.includes(name) ? '' : name);
      const index = run.findIndex((attribute, at) => at > 0 && keyOf(attribute) < keyOf(run[at - 1]));
      if (index < 0) return;
      const sorted = run.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
      const order = leading.length > 0 ? 'the required ones first, then alphabetically' : 'alphabetically';
      const moved = sorted.filter((attribute, at) => attribute !== run[at]);
      report({
        at: run[index].nameSpan,
        message: `Order the attributes ${order}: ${quoteWhole(sorted.map(({ name }) => name).join(' '))}.`,
        fix: () =>
          sorted.filter(({ isDynamic }) => isDynamic).every(keepsItsTurn(run))
            ? run
                .filter((place, at) => place !== sorted[at])
                .map((place, at) => replace(place, source.text.slice(moved[at].start, moved[at].end)))
            : undefined,
      });
    }

    return {
      element(element) {
        if (element.attributes.length < 2) return;
        for (const run of runsOf(element)) check(run, required.get(element.name) ?? []);
      },
    };
  },
});

/** The code in attributes must still run in the same order. */
function keepsItsTurn(run: readonly HtmlAttribute[]): (attribute: HtmlAttribute, turn: number) => boolean {
  const dynamic = run.filter(({ isDynamic }) => isDynamic);
  return (attribute, turn) => attribute === dynamic[turn];
}
