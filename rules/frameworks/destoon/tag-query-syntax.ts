import { defineRule } from '../../../src/rule-api.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';

export default defineRule({
  name: 'tag-query-syntax',
  description: 'Writes the query of a `tag()` call as `name=value` parts with one plain `&` between them.',
  language: 'template',
  example: { bad: '{tag("table=parcel,pagesize=4")}\n', good: '{tag("table=parcel&pagesize=4")}\n' },
  create: ({ report }) => eachQuery(({ faults }) => faults.forEach(report)),
});
