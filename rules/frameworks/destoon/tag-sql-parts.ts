import { defineRule, type Fault, quote } from '../../../src/rule-api.js';
import { eachQuery, type Parameter } from '../../../src/analysis/templates/tag-query.js';

const MESSAGES = {
  repeatedKeyword: ({ keyword }: { keyword: string }) => `Leave out ${quote(keyword)}: the function writes it.`,
  unbalancedQuotes: ({ name }: { name: string }) => `Balance the quotes in ${quote(name)}.`,
  unbalancedParentheses: ({ name }: { name: string }) => `Balance the parentheses in ${quote(name)}.`,
  ownLimit: () => 'Leave out `limit`, and pass `pagesize`.',
  ownOrder: () => 'Leave out `order by`, and pass `order`.',
  danglingOperator: () => 'Give each `and` and `or` a condition on both sides.',
  notSortKeys: () => 'List only sort keys in `order`, with commas between them, each with an optional `asc` or `desc`.',
};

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

function faultOf({ name, value, isComputed }: Parameter): Fault<typeof MESSAGES> | undefined {
  const keyword = /^(?:select|where|(?:order|group)\s+by)\b/i.exec(value)?.[0];
  if (keyword) return { id: 'repeatedKeyword', facts: { keyword } };
  const bare = value.replace(STRING, 'x');
  if (/['"]/.test(bare)) return { id: 'unbalancedQuotes', facts: { name } };
  const outside = outsideParentheses(bare);
  if (outside === undefined) return { id: 'unbalancedParentheses', facts: { name } };
  if (/\blimit\s+[\d\uFFFC]/i.test(outside)) return { id: 'ownLimit' };
  if (/\sorder\s+by\s/i.test(outside)) return { id: 'ownOrder' };
  if (/^(?:and|or)\s|\s(?:and|or)$/i.test(outside)) return { id: 'danglingOperator' };
  if (name !== 'order' || value === '') return undefined;
  const keys = outside
    .replace(/\s+/g, ' ')
    .replace(/ ?([-+*/=<>]) ?/g, '$1')
    .split(',');
  const areKeys = isComputed || keys.every((key) => SORT_KEY.test(key.trim()));
  return areKeys ? undefined : { id: 'notSortKeys' };
}

export default defineRule({
  name: 'tag-sql-parts',
  description:
    'Requires the `fields`, `condition`, `group` and `order` of a `tag()` call to hold only their own clause, with balanced quotes and parentheses. The function joins them into one query, which fails otherwise.',
  language: 'template',
  messages: MESSAGES,
  example: {
    bad: '{tag("table=parcel&order=weight limit 4")}\n',
    good: '{tag("table=parcel&order=weight&pagesize=4")}\n',
  },
  create: ({ report }) =>
    eachQuery(({ parameters }) => {
      for (const parameter of parameters) {
        const fault = /^(?:fields|condition|group|order)$/.test(parameter.name) && faultOf(parameter);
        if (fault) report({ at: parameter, ...fault });
      }
    }),
});
