import { defineRule } from '../../../src/rule-api.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';

export default defineRule({
  name: 'tag-query-syntax',
  description:
    'Requires the query of a `tag()` call to be `name=value` pairs with one plain `&` between them. With any other separator, parameters are lost or become a part of another value.',
  language: 'template',
  messages: {
    escapedAmpersand: () => 'Write a plain `&`: `&amp;` is deleted from the query.',
    doubledAmpersand: () => 'Write one `&` between parameters, and `and` in a condition.',
    strayAmpersand: () => 'Remove this `&`.',
    missingAmpersand: () => 'Put `&` here, or the next parameter becomes a part of this value.',
    notAPair: () => 'Write this part as `name=value`.',
    spaceAfterName: () => 'Remove this space: it becomes a part of the name.',
  },
  example: { bad: '{tag("table=parcel,pagesize=4")}\n', good: '{tag("table=parcel&pagesize=4")}\n' },
  create: ({ report }) => eachQuery(({ faults }) => faults.forEach(report)),
});
