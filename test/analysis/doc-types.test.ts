import { classNamesIn, parseDocType } from '../../src/analysis/comments/doc-types.js';
import { docblockAt } from '../../src/analysis/comments/docblock.js';
import { typesOfTag } from '../../src/analysis/comments/tag-types.js';
import { parsePhp } from '../../src/php/php-file.js';
import { Source } from '../../src/text/source.js';

function outline(text) {
  const show = (type) =>
    type.parts?.length ? `${type.kind}(${type.parts.map(show).join(' ')})` : text.slice(type.start, type.end);
  const type = parseDocType(text);
  return type && show(type) + text.slice(type.end);
}

test.each([
  ['int | \\A\\B&C text', 'union(int intersection(\\A\\B C)) text'],
  ['A &$b', 'A &$b'],
  ['?A[][]', 'nullable(array(array(A)))'],
  ['(A|B)[]', 'array(parenthesized(union(A B)))'],
  ['Map<covariant A, *>', 'generic(Map A *)'],
  ["array{a?: int, 'b}': A::B_*, 3: -1.5, ...<int, C>,}", 'shape(array int constant(A) -1.5 int C)'],
  ['object{\n  a: int, // why\n}', 'shape(object int)'],
  ['Closure(A &$a, int ...$b, B=): ?C|null', 'union(callable(Closure A int B nullable(C)) null)'],
  ["'a|b'|$this", "union('a|b' $this)"],
  ['($a is not A ? B : (T is int ? C : D))', 'conditional(A B conditional(T int C D))'],
  ["T['key']", "array(T 'key')"],
  ['array<int, never closed', 'array<int, never closed'],
  ['A|\nB', 'A|\nB'],
  ['array <int> text', 'generic(array int) text'],
  ['string <b>bold</b>', 'string <b>bold</b>'],
  ['$a', undefined],
])('reads %j', (text, expected) => expect(outline(text)).toBe(expected));

test('stops at a depth that no real type has', () => {
  expect(parseDocType('A<'.repeat(50_000))).toMatchObject({ kind: 'name', end: 1 });
});

test.each([
  ['@param array{Key: Value,\r\n *   b: class-string<\\B\\C>}|Resource|resource|NULL $a Text', 'Value \\B\\C Resource'],
  ['@return int<0, max>|Size::*|self', 'Size'],
  ['@template T of Model', 'Model'],
  ['@extends Base<int, Item>', 'Base Item'],
  ['@phpstan-type Row = array{id: Id}', 'Id'],
  ['@psalm-import-type Row from Table', 'Table'],
  ['@phpstan-assert !Cart $a', 'Cart'],
  ["@method static Cart find(Id|int $id, $b = [X, Y], Map<K, V> $c = ', Z') Text, More", 'Cart Id Map K V'],
  ['@method find(Id $id): Cart', 'Id Cart'],
  ['@author Some One', ''],
])('lists the classes of %j', (tag, expected) => {
  const code = `<?php /** ${tag} */`;
  const names = docblockAt(parsePhp(new Source(code)), 2)
    .tags.flatMap(typesOfTag)
    .flatMap(classNamesIn);
  expect(names.map(({ start, end }) => code.slice(start, end)).join(' ')).toBe(expected);
});

test('gives up on unclosed brackets without trying each of them again', () => {
  expect(parseDocType('f():f():f():a['.repeat(30))?.end).toBe('f():f():f():a'.length);
});
