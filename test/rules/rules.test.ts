// Runs each rule against test/rules/<category>/<rule>.cases.ts. One suite for all starts the parsers once.
// For a few rules: RULES='indent|elseif' npm test -- rules.test
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { testRule } from '../support/rule-tester.js';

const wanted = new RegExp(process.env.RULES ?? '');
const places = Array.from(readFileSync('rules/index.ts', 'utf8').matchAll(/'\.\/(.+)\.js'/g), ([, place]) => place);

for (const place of places.filter((each) => wanted.test(each))) {
  const { default: rule } = await import(`../../rules/${place}.ts`);
  const { default: cases } = await import(`./${place.replace(/(?<!^php\/)\b([^/]+)\/\1$/, '$1')}.cases.ts`);
  describe(place, () => {
    test('is named as its file', () => expect(rule.name).toBe(basename(place)));
    testRule(rule, cases);
  });
}
