import { defineRule, quote } from '../../../src/rule-api.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';

/** An empty value counts as none, which some parameters cannot do without. */
const KINDS = [
  { names: ['moduleid', 'pagesize', 'page', 'cols'], pattern: /^0*[1-9]\d*$/, wanted: 'a whole number above 0' },
  { names: ['length', 'introduce', 'offset'], pattern: /^\d*$/, wanted: 'a whole number, 0 or more' },
  { names: ['datetype'], pattern: /^[0-6]?$/, wanted: 'a format from 1 to 6, or 0 for no date' },
  { names: ['catid', 'areaid'], pattern: /^(?:\d+(?:, ?\d+)*)?$/, wanted: 'one id, or several joined by commas' },
  { names: ['child', 'areachild', 'showpage', 'showcat'], pattern: /^[01]?$/, wanted: '0 or 1' },
  { names: ['table', 'fields', 'condition'], pattern: /./, wanted: 'a value, or leave it out' },
];

const kindOf = (name: string): (typeof KINDS)[number] | undefined => KINDS.find(({ names }) => names.includes(name));

export default defineRule({
  name: 'tag-values',
  description:
    'Requires each parameter of `tag()` to have a value of the right kind. A wrong value is ignored or breaks the query. A value that holds a variable is left alone.',
  language: 'template',
  messages: {
    wrongValue: ({ name }: { name: string }) => `Give ${quote(name)} ${kindOf(name)!.wanted}.`,
  },
  example: { bad: '{tag("table=parcel&pagesize=all")}\n', good: '{tag("table=parcel&pagesize=50")}\n' },
  create: ({ report }) =>
    eachQuery(({ parameters }) => {
      for (const parameter of parameters) {
        const { name, value, isComputed } = parameter;
        const kind = kindOf(name);
        if (!kind || isComputed || kind.pattern.test(value)) continue;
        report({ at: parameter, id: 'wrongValue', facts: { name } });
      }
    }),
});
