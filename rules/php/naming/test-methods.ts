import { defineRule, type NodeOf, option, quote, statedVisibility } from '../../../src/rule-api.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { isTestClass } from '../../../src/analysis/test-classes.js';

const WRONG_CASE = { camelCase: /^[A-Z]|_/, snake_case: /[A-Z]/ };

export default defineRule({
  name: 'test-methods',
  description:
    'Requires one style for the names of PHPUnit tests, and `protected` on `setUp()` and `tearDown()`, as PHPUnit declares them. The list of tests then reads evenly. There is no fix, since other code and filters may rely on a name or a visibility.',
  language: 'php',
  options: { style: option.choice(['camelCase', 'snake_case'], 'camelCase', 'The style of the names of tests.') },
  messages: {
    wrongCase: ({ name, style }: { name: string; style: string }) => `Name the test ${quote(name)} in ${style}.`,
    publicFixture: ({ name }: { name: string }) => `Make ${quote(`${name}()`)} \`protected\`.`,
  },
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    public function test_is_empty() {}\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    public function testIsEmpty() {}\n}\n',
  },
  create({ document, options: { style }, report }) {
    function isTest(method: NodeOf<'method'>): boolean {
      if (method.name.name.startsWith('test')) return true;
      const docblock = docblockOf(document, method);
      if (docblock && tagsNamed(docblock, 'test').length > 0) return true;
      return method.attributes
        .flatMap(({ attributes }) => attributes)
        .some(({ name }) => document.names.resolve(name) === 'PHPUnit\\Framework\\Attributes\\Test');
    }

    function check(method: NodeOf<'method'>): void {
      const { name } = method.name;
      if (/^(?:setUp|tearDown)$/i.test(name)) {
        if ((statedVisibility(document.tokens, method) ?? 'public') === 'public')
          report({ at: method.name, id: 'publicFixture', facts: { name } });
      } else if (WRONG_CASE[style].test(name) && isTest(method)) {
        report({ at: method.name, id: 'wrongCase', facts: { name, style } });
      }
    }

    return {
      nodes: {
        class(node) {
          if (isTestClass(node)) for (const member of node.members) if (member.kind === 'method') check(member);
        },
      },
    };
  },
});
