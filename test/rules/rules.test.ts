// Runs each rule against test/rules/<category>/<rule>.cases.ts. One suite for all starts the parsers once.
// For a few rules: RULES='indent|elseif' npm test -- rules.test
import { casesOf, RULE_PLACES } from '../support/rule-cases.js';
import { testRule } from '../support/rule-tester.js';

const wanted = new RegExp(process.env.RULES ?? '');

for (const [name, place] of [...RULE_PLACES].filter(([, each]) => wanted.test(each))) {
  const { default: rule } = await import(`../../rules/${place}.ts`);
  const cases = await casesOf(name);
  describe(place, () => {
    test('is named as its file', () => expect(rule.name).toBe(name));
    testRule(rule, cases);
  });
}
