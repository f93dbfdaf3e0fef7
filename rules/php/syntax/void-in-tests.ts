import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'void-in-tests',
  description:
    'Forbids the `void` return type on the test methods of a test class. Only the test runner calls them, so the type tells nobody anything.',
  language: 'php',
  messages: { voidTest: () => 'Leave out the `void` return type of a test method.' },
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    public function testSum(): void {}\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    public function testSum() {}\n}\n',
  },
  create: ({ report }) => ({
    nodes: {
      method({ name, returnType, parent }) {
        if (returnType?.kind !== 'namedType' || returnType.name !== 'void' || !name.name.startsWith('test')) return;
        if (parent!.kind !== 'class' || !/Test(?:Case|Trait)?$/.test(parent!.name?.name ?? '')) return;
        report({ at: returnType, id: 'voidTest' });
      },
    },
  }),
});
