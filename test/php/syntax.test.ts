import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { parsePhp } from '../../src/php/php-file.js';
import { visit } from '../../src/php/traversal.js';
import { LimitFault, SyntaxFault } from '../../src/text/language.js';
import { Source } from '../../src/text/source.js';
import { describeWith } from '../support/programs.js';
import { INVALID, VALID, VALID_ELSEWHERE } from './snippets.js';

const parse = (code, phpVersion) => parsePhp(new Source(code), { path: 'a.php', phpVersion });

function faultOf(code, phpVersion) {
  try {
    parse(code, phpVersion);
  } catch (error) {
    return error;
  }
}

function expectLossless(code) {
  const { tokens, program } = parse(code);
  expect(Array.from({ length: tokens.count }, (_, token) => tokens.text(token)).join('')).toBe(code);
  const strays = [];
  visit(program, (node) =>
    node.children.forEach((child, index) => {
      const isInPlace = child.first > (node.children[index - 1]?.last ?? node.first - 1) && child.last <= node.last;
      if (!isInPlace || child.parent !== node) strays.push(`${child.kind} in ${node.kind}`);
    }),
  );
  expect(strays).toEqual([]);
}

test.each([...VALID, ...VALID_ELSEWHERE])('reads %j', expectLossless);

test.each(INVALID)('refuses %j', (code) => {
  const fault = faultOf(code);
  expect(fault).toBeInstanceOf(SyntaxFault);
  expect(fault.message).toMatch(/^[^\n]+\.$/);
});

test.each([
  ['$a = 1\n$b = 2;', 2, 'Unexpected `$b`, expected `;`.'],
  ['if ($a) {\n    f();\n', 2, 'the `{` on line 1 is never closed'],
  ["f();\n$a = 'one\ntwo;\n", 2, 'This string is never closed.'],
  ['use A\\B;\nuse C\\b;', 2, '`b` is imported twice'],
])('says where and why %j fails', (code, line, message) => {
  const source = `<?php ${code}`;
  const fault = faultOf(source);
  expect([new Source(source).lineAt(fault.span.start), fault.message]).toEqual([
    line,
    expect.stringContaining(message),
  ]);
});

test.each([
  ['echo 089;', 506],
  ['echo "\\u{zz}";', 506],
  ['global $$a->b;', 506],
  ['class A extends B {} use C\\A;', 700],
  ['#[$a] class B {}', 704],
])('%j is valid only in a project that runs on PHP %i', (code, version) => {
  expect(faultOf(`<?php ${code}`, version)).toBeUndefined();
  expect(faultOf(`<?php ${code}`, 800)).toBeInstanceOf(SyntaxFault);
});

describe('conflict markers', () => {
  const [ours, base, middle, theirs] = [...'<|=>'].map((sign) => sign.repeat(7));
  const conflict = (left, right) => `${ours} HEAD\n${left}\n${middle}\n${right}\n${theirs} main\n`;

  test.each([
    ['between statements', `\n${conflict('f(1);', 'f(2);')}`, 2],
    ['in a class', `class A {\n\n${conflict('const B = 1;', '')}}`, 3],
    ['in an array', `$a = [\n${conflict('1,', '2,')}];`, 2],
    ['with CRLF', `\n${conflict('f(1);', 'f(2);')}`.replaceAll('\n', '\r\n'), 2],
    ['with the base', `\n${conflict(`f(1);\n${base} base\nf(0);`, 'f(2);')}`, 2],
    ['that start in a comment', `/*\n${conflict('*/ f(1);', '*/ f(2);')}`, 2],
    ['that are half removed', `f(1);\n${theirs} main\n`, 2],
  ])('%s are called a conflict', (_, code, line) => {
    const source = `<?php ${code}`;
    const { message, span } = faultOf(source);
    expect([message, new Source(source).lineAt(span.start)]).toEqual([
      expect.stringContaining('unresolved merge conflict'),
      line,
    ]);
  });

  test('in a string are text, and do not explain another error', () => {
    const code = `<?php $a = '\n${conflict('a', 'b')}';\n`;
    expect(faultOf(code)).toBeUndefined();
    expect(faultOf(`${code}f(;`).message).toMatch(/^Unexpected/);
  });
});

test.each([
  ['$a . $b + $c', '($a . ($b + $c))'],
  ['!$a = $b && $c', '(!($a = ($b && $c)))'],
  ['-$a ** $b ** $c', '(-($a ** ($b ** $c)))'],
  ['$a = $b or $c', '(($a = $b) or $c)'],
  ['$a . $b |> $c', '(($a . $b) |> $c)'],
  ['$a ?? $b ?: $c', '(($a ?? $b) ?: $c)'],
])('groups %s as PHP does', (code, grouped) => {
  const php = parse(`<?php ${code};`);
  const spell = (node) =>
    node.children.length === 0
      ? php.text(node)
      : `(${node.children.reduceRight((text, child) => text.replace(php.text(child), () => spell(child)), php.text(node))})`;
  expect(spell(php.program.statements[0].expression)).toBe(grouped);
});

test('reads a chain of 50,000 operators, and names the limit on nesting', () => {
  expect(faultOf(`<?php $a = ${"'x' . ".repeat(50_000)}'y';`)).toBeUndefined();
  expect(faultOf(`<?php ${'('.repeat(5000)}1${')'.repeat(5000)};`)).toBeInstanceOf(LimitFault);
});

test('any splice of valid code is read whole or refused, and never crashes', () => {
  const snippet = fc.constantFrom(...VALID, ...VALID_ELSEWHERE);
  const splice = fc.property(
    snippet,
    snippet,
    fc.nat(),
    fc.nat(),
    fc.nat(12),
    fc.nat(12),
    (host, donor, at, from, cut, length) => {
      const start = at % host.length;
      const code = host.slice(0, start) + donor.substr(from % donor.length, length) + host.slice(start + cut);
      const fault = faultOf(code);
      if (!fault) return expectLossless(code);
      expect(fault).toBeInstanceOf(SyntaxFault);
      expect(fault.span.start).toBeLessThanOrEqual(code.length);
    },
  );
  fc.assert(splice, { seed: 1, numRuns: 1500 });
});

describeWith('php')('PHP itself', () => {
  const accepts = (code) => spawnSync('php', ['-n', '-d', 'short_open_tag=0', '-l'], { input: code }).status === 0;
  const isRecent = () => spawnSync('php', ['-n', '-r', 'exit(PHP_VERSION_ID >= 80200 ? 0 : 1);']).status === 0;

  test('refuses the invalid snippets, and from 8.2 on accepts the valid ones', () => {
    expect(INVALID.filter(accepts)).toEqual([]);
    expect(VALID.filter((code) => !accepts(code) && isRecent())).toEqual([]);
  });
});
