import { defineRule, quote } from '../../../src/rule-api.js';
import { eachQuery, type Parameter } from '../../../src/analysis/templates/tag-query.js';

const STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;
const SORT_KEY = /^(?:[^ ;]+(?: is(?: not)? null| in_)?|case .* end)(?: (?:asc|desc))?$/i;

/** Puts `_` for each pair of parentheses and all that it holds. Undefined if they do not pair up. */
function outsideParentheses(sql: string): string | undefined {
  let [outside, depth] = ['', 0];
  for (const character of sql) {
    if (character === '(' && depth++ === 0) outside = `${outside.trimEnd()}_`;
    if (depth === 0) outside += character;
    if (character === ')' && --depth < 0) return undefined;
  }
  return depth === 0 ? outside : undefined;
}

function faultOf({ name, value, isComputed }: Parameter): string | undefined {
  const keyword = /^(?:select|where|(?:order|group)\s+by)\b/i.exec(value)?.[0];
  if (keyword) return `Leave out ${quote(keyword)}: the function writes it.`;
  const bare = value.replace(STRING, 'x');
  if (/['"]/.test(bare)) return `Balance the quotes in ${quote(name)}.`;
  const outside = outsideParentheses(bare);
  if (outside === undefined) return `Balance the parentheses in ${quote(name)}.`;
  if (/\blimit\s+[\d\uFFFC]/i.test(outside)) return 'Leave out `limit`, and pass `pagesize`.';
  if (/\sorder\s+by\s/i.test(outside)) return 'Leave out `order by`, and pass `order`.';
  if (/^(?:and|or)\s|\s(?:and|or)$/i.test(outside)) return 'Give each `and` and `or` a condition on both sides.';
  if (name !== 'order' || value === '') return undefined;
  const keys = outside
    .replace(/\s+/g, ' ')
    .replace(/ ?([-+*/=<>]) ?/g, '$1')
    .split(',');
  const areKeys = isComputed || keys.every((key) => SORT_KEY.test(key.trim()));
  return areKeys
    ? undefined
    : 'List only sort keys in `order`, with commas between them, each with an optional `asc` or `desc`.';
}

export default defineRule({
  name: 'tag-sql-parts',
  description:
    'Keeps the `fields`, `condition`, `group` and `order` of a `tag()` call to what goes after their keywords, with quotes and parentheses balanced.',
  language: 'template',
  example: {
    bad: '{tag("table=parcel&order=weight limit 4")}\n',
    good: '{tag("table=parcel&order=weight&pagesize=4")}\n',
  },
  create: ({ report }) =>
    eachQuery(({ parameters }) => {
      for (const parameter of parameters) {
        const message = /^(?:fields|condition|group|order)$/.test(parameter.name) && faultOf(parameter);
        if (message) report({ at: parameter, message });
      }
    }),
});
