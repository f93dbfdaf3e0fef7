import { Focus } from '../../src/lint/focus.js';
import { NO_REPOSITORY } from '../../src/lint/rule.js';
import { Source } from '../../src/text/source.js';
import { linterOf } from '../support/lint.js';

/** A rule that wants every `from` to be `to`, whatever that does to the program. */
const replacing = (from, to, fixMayChange) => ({
  name: `${from} to ${to}`,
  language: 'text',
  fixMayChange,
  messages: { replace: () => 'Replace.' },
  create: ({ source, report }) => ({
    file() {
      for (let start = source.text.indexOf(from); start >= 0; start = source.text.indexOf(from, start + 1)) {
        const at = { start, end: start + from.length };
        report({ at, id: 'replace', fix: () => ({ ...at, text: to }) });
      }
    },
  }),
});

async function prepare(code, ...rules) {
  const file = { path: 'a.php', source: new Source(`<?php ${code}`), repository: NO_REPOSITORY };
  return { linter: await linterOf(...rules), file };
}

async function run(code, ...rules) {
  const { linter, file } = await prepare(code, ...rules);
  const offered = linter.lint(file, { prove: true }).findings.map(({ edits }) => edits !== undefined);
  return { offered, text: linter.fix(file).source.text.slice('<?php '.length) };
}

test.each([
  ['if ($a) f();', 'f();', '{ f(); }'],
  ['if ($a) {} else if ($b) {}', 'else if', 'elseif'],
  ['ECHO TRUE;', 'ECHO TRUE', 'echo true'],
  ['class A { static function b() {} }', 'static', 'public static'],
  ['class A { var $b, $c; }', 'var $b, ', 'public $b; public '],
  ['use B; use A; new A;', 'use B; use A;', 'use A;'],
  ['if ($a || $b) {}', '||', 'OR'],
  ['echo "a\\$";', '"a\\$"', "'a$'"],
  ['$a = array(1);', 'array(1)', '[1,]'],
  ['/* a\n  b */', '\n  b', '\n\tb'],
])('proves %j', async (code, from, to) => {
  expect((await run(code, replacing(from, to))).offered).toEqual([true]);
});

test.each([
  ['$a = $b || $c;', '||', 'OR'],
  ['echo 1 . 2;', ' . ', '.'],
  ['echo - -$a;', '- -', '--'],
  ['f(); // a\ng();', '\n', ' '],
  ['f(/* a */);', '/* a */', ''],
  ['echo "a\\n";', '"a\\n"', "'a\\n'"],
  ["echo 'a  b';", '  ', ' '],
  ['?>a  b', '  ', ' '],
  ['?>\n\na', '\n\n', '\n'],
  ['if ($a) if ($b) f(); else g();', 'if ($b) f();', '{ if ($b) f(); }'],
  ['use B\\A; new A;', 'use B\\A;', ''],
  ['f(\nint);', '\n', ''],
  ['echo <<<A\n x\nA;', '\nA;', '\n A;'],
  ['$a == $b;', '== ', '=== '],
])('refuses to change %j', async (code, from, to) => {
  expect(await run(code, replacing(from, to))).toEqual({ offered: [false], text: code });
});

test('a wrong fix does not hold back the right ones', async () => {
  expect(await run("f(NULL, 'NULL', NULL);", replacing('NULL', 'null'))).toEqual({
    offered: [true, false, true],
    text: "f(null, 'NULL', null);",
  });
});

test('what one rule may change does not cover another', async () => {
  const { text } = await run('// one two', replacing('one', '1', ['comments']), replacing('two', '2'));
  expect(text).toBe('// 1 two');
});

test('rules that undo each other leave their text as it was, and the others do their work', async () => {
  const { text } = await run(
    'ECHO TRUE;',
    replacing('TRUE', 'true'),
    replacing('true', 'TRUE'),
    replacing('ECHO', 'echo'),
  );
  expect(text).toBe('echo TRUE;');
});

test('so does a fix that never ends', async () => {
  expect((await run('f();', replacing(';', ' ;'))).text).toBe('f();');
});

test('a focus follows its text through the rounds', async () => {
  const rules = [replacing('ECHO', 'echo   '), replacing('echo   ', 'echo  ')];
  const { linter, file } = await prepare('ECHO(1); ECHO(2); ECHO(3);', ...rules);
  const { text } = linter.fix(file, undefined, new Focus([{ start: 6, end: 17 }])).source;
  expect(text).toBe('<?php echo  (1); echo  (2); ECHO(3);');
});
