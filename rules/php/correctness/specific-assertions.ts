import { calledFunction, positionalValues } from '../../../src/analysis/calls.js';
import { isInTestClass, ownMethodOf } from '../../../src/analysis/test-classes.js';
import { defineRule, type Expression, type PhpFile, quote, stringValue } from '../../../src/rule-api.js';

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

// prettier-ignore
const TYPES: ReadonlyMap<string, string> = new Map(Object.entries({
  array: 'Array', bool: 'Bool', boolean: 'Bool', callable: 'Callable', double: 'Float', float: 'Float', int: 'Int',
  integer: 'Int', iterable: 'Iterable', long: 'Int', numeric: 'Numeric', object: 'Object', real: 'Float',
  resource: 'Resource', scalar: 'Scalar', string: 'String',
}));

/** By function, the assertions that it returns true and that it returns false. */
const FUNCTIONS: ReadonlyMap<string, readonly [string, string?]> = new Map<string, [string, string?]>([
  ['array_key_exists', ['assertArrayHasKey', 'assertArrayNotHasKey']],
  ['empty', ['assertEmpty', 'assertNotEmpty']],
  ['file_exists', ['assertFileExists', 'assertFileDoesNotExist']],
  ['instanceof', ['assertInstanceOf', 'assertNotInstanceOf']],
  ['is_dir', ['assertDirectoryExists', 'assertDirectoryDoesNotExist']],
  ['is_infinite', ['assertInfinite', 'assertFinite']],
  ['is_nan', ['assertNan']],
  ['is_null', ['assertNull', 'assertNotNull']],
  ['is_readable', ['assertIsReadable', 'assertIsNotReadable']],
  ['is_writable', ['assertIsWritable', 'assertIsNotWritable']],
  ['str_contains', ['assertStringContainsString', 'assertStringNotContainsString']],
  ...[...TYPES].map(([type, name]): [string, [string, string]] => [
    `is_${type}`,
    [`assertIs${name}`, `assertIsNot${name}`],
  ]),
]);

/** The function or construct whose result a value is. */
function testIn(php: PhpFile, value: Expression): string {
  if (value.kind === 'empty') return 'empty';
  if (value.kind === 'binary')
    return value.operator === 'instanceof' && value.left.kind === 'variable' && value.right.kind === 'name'
      ? 'instanceof'
      : '';
  const name = calledFunction(php, value);
  const count = name === 'array_key_exists' || name === 'str_contains' ? 2 : 1;
  return value.kind === 'call' && positionalValues(value)?.length === count ? name : '';
}

interface Advice {
  readonly name: string;
  readonly wanted: string;
}

const advice = ({ name, wanted }: Advice): string => `Use ${quote(`${wanted}()`)} in place of ${quote(`${name}()`)}`;

export default defineRule({
  name: 'specific-assertions',
  description:
    'Requires the most specific PHPUnit assertion for each check. It lets fewer wrong values pass, and says more when it fails. There is no fix, since the test may then have another result.',
  language: 'php',
  messages: {
    literal: (facts: Advice) => `${advice(facts)} with a fixed value.`,
    wrappedTest: (facts: Advice & { test: string }) => `${advice(facts)} with ${quote(facts.test)}.`,
    typeName: (facts: Advice) => `${advice(facts)}.`,
    loose: (facts: Advice) => `${advice(facts)}, which ignores types.`,
  },
  example: {
    bad: '<?php\nclass CartTest extends TestCase\n{\n    public function testOwner()\n    {\n        $this->assertSame(null, owner());\n    }\n}\n',
    good: '<?php\nclass CartTest extends TestCase\n{\n    public function testOwner()\n    {\n        $this->assertNull(owner());\n    }\n}\n',
  },
  create: ({ document: php, report }) => ({
    nodes: {
      call(node) {
        const at = ownMethodOf(node);
        if (!at?.name.startsWith('assert') || !isInTestClass(node)) return;
        const { name } = at;
        const values = positionalValues(node) ?? [];
        if (values.length === 0) return;
        const [first, second] = values;
        if (name === 'assertTrue' || name === 'assertFalse') {
          const test = testIn(php, first);
          const wanted = FUNCTIONS.get(test)?.[name === 'assertTrue' ? 0 : 1];
          if (wanted) report({ at, id: 'wrappedTest', facts: { name, wanted, test } });
        }
        if (values.length === 1) return;
        const not = name.includes('Not') ? 'Not' : '';
        if (/^assert(?:Not)?InternalType$/.test(name)) {
          const type = TYPES.get(stringValue(php.tokens, first) ?? '');
          if (type) report({ at, id: 'typeName', facts: { name, wanted: `assertIs${not}${type}` } });
        }
        if (/^assert(?:Not)?(?:Same|Equals)$/.test(name)) {
          const test = testIn(php, second);
          if (first.kind === 'literal' && !php.text(first).startsWith('\\'))
            report({ at, id: 'literal', facts: { name, wanted: `assert${not}${capitalized(first.value)}` } });
          else if (/^(?:count|sizeof)$/.test(test) && /^(?:\d+|\$\w+)$/.test(php.text(first)))
            report({ at, id: 'wrappedTest', facts: { name, wanted: `assert${not}Count`, test } });
        }
        // Further arguments set a tolerance, which only the loose form has.
        if (/^assert(?:Attribute)?(?:Not)?Equals$/.test(name) && values.length <= 3)
          report({ at, id: 'loose', facts: { name, wanted: name.replace('Equals', 'Same') } });
      },
    },
  }),
});
