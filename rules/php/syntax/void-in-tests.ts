import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'void-in-tests',
  description: 'Gives the test methods of a test class no `void` return type.',
  language: 'php',
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    public function testSum(): void {}\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    public function testSum() {}\n}\n',
  },
  create: ({ report }) => ({
    nodes: {
      method({ name, returnType, parent }) {
        if (returnType?.kind !== 'namedType' || returnType.name !== 'void' || !name.name.startsWith('test')) return;
        if (parent!.kind !== 'class' || !/Test(?:Case|Trait)?$/.test(parent!.name?.name ?? '')) return;
        report({ at: returnType, message: 'Leave out the `void` return type of a test method.' });
      },
    },
  }),
});
