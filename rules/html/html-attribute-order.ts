import { defineRule, type HtmlAttribute, type HtmlElement, option, quoteWhole, replace } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-attribute-order',
  description:
    'Requires the attributes that an element needs to come first, and the others to follow in alphabetical order. A fixed order makes an attribute easy to find. The order starts again after code between attributes.',
  language: 'html',
  options: {
    required: option.map(
      { img: 'alt src', link: 'href rel', meta: 'charset content http-equiv itemprop name property' },
      'By element, the attributes that lead, with spaces between them.',
    ),
  },
  messages: {
    unordered: ({ wanted, hasRequired }: { wanted: readonly string[]; hasRequired: boolean }) =>
      `Order the attributes ${hasRequired ? 'with the required ones first, then ' : ''}alphabetically: ${quoteWhole(wanted.join(' '))}.`,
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
      const moved = sorted.filter((attribute, at) => attribute !== run[at]);
      report({
        at: run[index].nameSpan,
        id: 'unordered',
        facts: { wanted: sorted.map(({ name }) => name), hasRequired: leading.length > 0 },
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
