import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { isInTestClass } from '../../../src/analysis/test-classes.js';
import { defineRule, option } from '../../../src/rule-api.js';

export default defineRule({
  name: 'test-marker',
  description:
    'Requires one way to mark a PHPUnit test: a name that starts with `test`, or the `@test` tag. A test that lacks its mark is then easy to notice. There is no fix, since other code and filters may rely on a name.',
  language: 'php',
  options: { style: option.choice(['prefix', 'tag'], 'prefix', 'How tests are marked.') },
  messages: {
    wantsPrefix: () => 'Remove the `@test` tag, and let the name start with `test`.',
    wantsTag: () => 'Mark this test with the `@test` tag, not by its name.',
  },
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    /** @test */\n    public function isEmpty() {}\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    public function testIsEmpty() {}\n}\n',
  },
  create: ({ document, options, report }) => ({
    nodes: {
      method(node) {
        if (!isInTestClass(node)) return;
        const docblock = docblockOf(document, node);
        const tag = docblock && tagsNamed(docblock, 'test').at(0);
        if (options.style === 'prefix') {
          if (tag) report({ at: tag.nameSpan, id: 'wantsPrefix' });
        } else if (!tag && node.name.name.startsWith('test')) report({ at: node.name, id: 'wantsTag' });
      },
    },
  }),
});
