import { positionalValues } from '../../../src/analysis/calls.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { isInTestClass, ownMethodOf } from '../../../src/analysis/test-classes.js';
import { defineRule, isKind, type NodeOf, quote, quoteWhole } from '../../../src/rule-api.js';

const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ['assertDirectoryNotExists', 'assertDirectoryDoesNotExist'],
  ['assertDirectoryNotIsReadable', 'assertDirectoryIsNotReadable'],
  ['assertDirectoryNotIsWritable', 'assertDirectoryIsNotWritable'],
  ['assertFileNotExists', 'assertFileDoesNotExist'],
  ['assertFileNotIsReadable', 'assertFileIsNotReadable'],
  ['assertFileNotIsWritable', 'assertFileIsNotWritable'],
  ['assertNotIsReadable', 'assertIsNotReadable'],
  ['assertNotIsWritable', 'assertIsNotWritable'],
  ['assertNotRegExp', 'assertDoesNotMatchRegularExpression'],
  ['assertRegExp', 'assertMatchesRegularExpression'],
  ['expectExceptionMessageRegExp', 'expectExceptionMessageMatches'],
  ['getMockWithoutInvokingTheOriginalConstructor', 'createMock'],
  ['setExpectedException', 'expectException'],
  ['setExpectedExceptionRegExp', 'expectException'],
]);

const STUBS: ReadonlyMap<string, string> = new Map([
  ['returnArgument', 'willReturnArgument'],
  ['returnCallback', 'willReturnCallback'],
  ['returnSelf', 'willReturnSelf'],
  ['returnValue', 'willReturn'],
  ['returnValueMap', 'willReturnMap'],
]);

function successorOf(name: string, call: NodeOf<'call'>): string | undefined {
  if (name !== 'getMock') return SUCCESSORS.get(name);
  return [undefined, 'createMock', 'createPartialMock'][positionalValues(call)?.length ?? 0];
}

export default defineRule({
  name: 'older-phpunit',
  description:
    'Forbids ways to write assertions, mocks and expected exceptions that PHPUnit has replaced, and its class names with underscores. Tests that use them fail on a current PHPUnit. There is no fix, since the new form needs a PHPUnit that has it.',
  language: 'php',
  messages: {
    oldMethod: ({ name, wanted }: { name: string; wanted: string }) =>
      `Use ${quote(`${wanted}()`)} in place of ${quoteWhole(`${name}()`)}.`,
    longStub: ({ name, wanted }: { name: string; wanted: string }) =>
      `Use ${quote(`${wanted}()`)} in place of \`will()\` with ${quote(`${name}()`)}.`,
    exceptionTag: () => 'Call `expectException()` in place of the `@expectedException` tag.',
    oldClass: ({ name }: { name: string }) => `Use the namespaced class in place of ${quoteWhole(name)}.`,
  },
  example: {
    bad: '<?php\nclass CartTest extends PHPUnit_Framework_TestCase {}\n',
    good: '<?php\nclass CartTest extends PHPUnit\\Framework\\TestCase {}\n',
  },
  create: ({ document: php, report }) => ({
    nodes: {
      call(node) {
        const { callee, arguments: list } = node;
        if (!isKind(callee, 'propertyFetch', 'staticFetch') || callee.member.kind !== 'identifier') return;
        const at = callee.member;
        if (at.name === 'will' && list.items.length === 1) {
          const name = ownMethodOf(list.items[0].value)?.name ?? '';
          const wanted = STUBS.get(name);
          if (wanted && isInTestClass(node)) report({ at, id: 'longStub', facts: { name, wanted } });
        } else {
          const wanted = successorOf(at.name, node);
          if (wanted && ownMethodOf(node) && isInTestClass(node))
            report({ at, id: 'oldMethod', facts: { name: at.name, wanted } });
        }
      },
      method(node) {
        const docblock = node.body && isInTestClass(node) && docblockOf(php, node);
        const tag = docblock ? tagsNamed(docblock, 'expectedException').at(0) : undefined;
        if (tag) report({ at: tag.nameSpan, id: 'exceptionTag' });
      },
      name(node) {
        if (
          /^\\?PHPUnit_(?:Framework|Extensions|Runner|TextUI|Util)_\w+$/.test(node.name) &&
          node.parent!.kind !== 'call'
        )
          report({ at: node, id: 'oldClass', facts: { name: node.name.replace('\\', '') } });
      },
    },
  }),
});
