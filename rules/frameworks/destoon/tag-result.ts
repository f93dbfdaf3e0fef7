import { defineRule } from '../../../src/rule-api.js';
import { eachQuery } from '../../../src/analysis/templates/tag-query.js';

export default defineRule({
  name: 'tag-result',
  description:
    'Requires the result of `tag()` to be used if the call passes `template=null`, and only then. With a template the call prints its rows and returns none; without one it prints nothing.',
  language: 'template',
  messages: {
    resultUnused: () =>
      'Assign the result, as in `{php $tags = tag(...);}`: with `template=null` the call prints nothing.',
    noResult: () => 'Pass `template=null`, or the call prints its rows and returns none.',
  },
  example: { bad: '{php $rows = tag("table=parcel");}\n', good: '{php $rows = tag("table=parcel&template=null");}\n' },
  create: ({ report }) =>
    eachQuery((query, call) => {
      const template = query.get('template');
      if (template?.isComputed || (query.isOpen && !template)) return;
      const { code, kind } = call.tag;
      const before = code[call.index - 1]?.text;
      const returnsRows = template?.value === 'null';
      const isDropped = kind !== 'loop' && kind !== 'if' && (before === undefined || /^(?:[;{}]|echo)$/.test(before));
      if (returnsRows && isDropped) {
        report({ at: template, id: 'resultUnused' });
      } else if (!returnsRows && (before === '=' || kind === 'loop')) {
        report({ at: call, id: 'noResult' });
      }
    }),
});
