import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { isTestClass } from '../../../src/analysis/test-classes.js';
import { defineRule, message, type NodeOf, type PhpFile, stringValue, Token, visit } from '../../../src/rule-api.js';

function providersOf(php: PhpFile, method: NodeOf<'method'>): (string | undefined)[] {
  const docblock = docblockOf(php, method);
  const tagged = docblock
    ? tagsNamed(docblock, 'dataProvider').map(({ description }) => description.split(/\s/)[0])
    : [];
  const attributed = method.attributes
    .flatMap(({ attributes }) => attributes)
    .filter(({ name }) => php.names.resolve(name) === 'PHPUnit\\Framework\\Attributes\\DataProvider')
    .flatMap((attribute) => attribute.arguments?.items ?? [])
    .map(({ value }) => stringValue(php.tokens, value));
  return [...tagged, ...attributed];
}

export default defineRule({
  name: 'static-data-provider',
  description:
    'Requires the data providers of PHPUnit tests to be static. PHPUnit 10 deprecates others, and PHPUnit 11 refuses them. There is no fix, since a provider may use `$this` or be overridden.',
  language: 'php',
  messages: { notStatic: message<{ usesThis: boolean }>('Make this data provider `static`.') },
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    /** @dataProvider sizes */\n    public function testFits($size) {}\n\n    public function sizes() {}\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    /** @dataProvider sizes */\n    public function testFits($size) {}\n\n    public static function sizes() {}\n}\n',
  },
  create: ({ document: php, report }) => ({
    nodes: {
      class(node) {
        if (!isTestClass(node)) return;
        const methods = node.members.filter((member) => member.kind === 'method');
        const providers = new Set(methods.flatMap((method) => providersOf(php, method)));
        for (const { name, modifiers, body } of methods) {
          if (!body || !providers.has(name.name) || modifiers.some((token) => php.tokens.kind(token) === Token.Static))
            continue;
          let usesThis = false;
          visit(body, (inner) => void (usesThis ||= inner.kind === 'variable' && inner.name === 'this'));
          report({ at: name, id: 'notStatic', facts: { usesThis } });
        }
      },
    },
  }),
});
