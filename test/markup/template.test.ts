import fc from 'fast-check';
import { template } from '../../src/markup/template/language.js';
import { TemplateDocument } from '../../src/markup/template/template-document.js';
import { Source } from '../../src/text/source.js';
import { linterUnder } from '../support/preset-linter.js';

const read = (text) => new TemplateDocument(new Source(text));
const phpcms = () => linterUnder('extends: phpcms\nrules: { directory-index: off }', 'templates/plain/page.html');
const destoon = () => linterUnder('extends: destoon', 'template/plain/page.htm');

test.each([
  ['<!--{if $a}-->{$b}{C}{d(1)}{template "e"}{php $f = "}";}{/if}', 'if variable constant call other php /if'],
  ['p {color: red} { $a } {"b": 1} {1}', ''],
  ['<script>f(function(){if (a) b()}, {c: {$d}})</script>', 'variable'],
  ['<?php if ($a) {if ($b) c();} ?>{loop $a $b}', 'island loop'],
  ['{get sql="a<b\nAND c=\'d"}{/get}{tag_it\'s  new}{cart::sum($a)}{++$i}', 'other other other call other'],
  ['{php if ($a) { }\n{$b}\n{php } else { }\n{$c}\n<!--{php } }-->', 'php variable php variable php'],
])('finds the tags of %s', (text, kinds) => {
  expect(
    read(text)
      .tags.items.map(({ kind }) => kind)
      .join(' '),
  ).toBe(kinds);
});

test.each([
  ['{if $a}\n<p>B</p>{/if}', '<!--{if $a}-->\n\t<p>B</p><!--{/if}-->', true],
  ['{if $a}', '{if $b}', false],
  ['{if $a}B', '{if $a} B', false],
  ['<pre>\n{$a}</pre>', '<pre>\n\t{$a}</pre>', false],
  // The line break after a tag is not printed, and some compilers drop the tabs after it.
  ['{$a}\n  {$b}', '{$a}\n{$b}', false],
  ['{$a}\n  {$b}', '{$a}\n\t{$b}', false],
  ['{$a}\n\tB', '{$a}\nB', false],
  ['{$a}\r\nB', '{$a}\r\n\tB', false],
  ['{$a} \nB', '{$a}\nB', false],
  ['A\n  {$b}', 'A\n{$b}', true],
  // White space after logic is free where every way to it has just printed some.
  ['A\n{if $b}\n  C\n{else}\n  D\n{/if}\n  E', 'A\n{if $b}\n\tC\n{else}\n\tD\n{/if}\nE', true],
  ['A{if $b}\n  C{/if}', 'A{if $b}\n\tC{/if}', false],
  ['A\n{if $b}C{/if}\n  E', 'A\n{if $b}C{/if}\nE', false],
  ['A{if $b}C\n{/if}\n  E', 'A{if $b}C\n{/if}\nE', false],
  ['{if $b}\n  C{/if}', '{if $b}\n\tC{/if}', false],
  ['A\n{loop $b $c}\n  D\n{/loop}', 'A\n{loop $b $c}\n\tD\n{/loop}', true],
  ['A\n{loop $b $c}\n  {$c}\n{/loop}', 'A\n{loop $b $c}\n\t{$c}\n{/loop}', false],
  ['A\n{loop $b $c}\n  D{php continue;}E\n{/loop}', 'A\n{loop $b $c}\n\tD{php continue;}E\n{/loop}', false],
  ['<pre>A {if $b} C{/if}</pre>', '<pre>A {if $b}C{/if}</pre>', false],
  // The first marker would pair up with the new one.
  ['<!--{$a} off -->{if $b}C{/if}', '<!--{$a} off --><!--{if $b}-->C{/if}', false],
  // Code, though the scanner takes it for a script or for text.
  ['{if (A)  B}', '{if (A) B}', false],
  ['{include $a}  {$b}', '{include $a} {$b}', false],
])('compares %j and %j', (before, after, expected) => {
  expect(template.sameMeaning(read(before), read(after), new Set())).toBe(expected);
});

test('code in attributes does not confuse the HTML rules', async () => {
  const { places } = await phpcms();
  expect(places('<a href="<?php echo "A" ?>" title="{f("B>")}"{if $c > 1} id="d"{/if}>E</a>\n')).toEqual([]);
});

test.each([
  '{get sql="SELECT a FROM b WHERE c<d AND e=\'F\'  AND g>1"}{/get}\n',
  '<p>{tag_new  books}</p>\n',
  "<p>{text::pad($a['b'], '  <BR>')}</p>\n",
])('neither reports on nor fixes the inside of %j', async (text) => {
  const { places, fixed } = await phpcms();
  expect(places(text)).toEqual([]);
  expect(String(fixed(text))).toBe(text);
});

test.each(['[html-style-guide, destoon]', '[destoon, html-style-guide]'])('%s keeps words apart', async (presets) => {
  const { fixed } = await linterUnder(`extends: ${presets}`, 'template/plain/page.htm');
  expect(String(fixed('{$a}\n      {$b}\n'))).toMatch(/\{\$a\}\n +\{\$b\}/);
});

test('finds a digit between Chinese characters, in UTF-8 and in GBK', async () => {
  const { places } = await phpcms();
  expect(places('<p>共{$a}页</p>\n<p>共3页</p>\n')).toEqual(['2 html-cjk-spacing']);
  const gbk = Buffer.from('<p>\xB9\xB2{$a}\xD2\xB3</p>\n<p>\xB9\xB23\xD2\xB3</p>\n', 'latin1');
  expect(places(gbk)).toEqual(['2 html-cjk-spacing']);
});

test('keeps the bytes of GBK', async () => {
  const { fixed } = await phpcms();
  const bytes = (text) => Buffer.from(text, 'latin1');
  expect(fixed(bytes('{if $a}\r\n<P>\xD7\xF9\xB0\xA0</P>\r\n{/if}'))).toEqual(
    bytes('<!--{if $a}-->\r\n\t<p>\xD7\xF9\xB0\xA0</p>\r\n<!--{/if}-->'),
  );
});

test('obeys suppression comments', async () => {
  const { places } = await destoon();
  expect(places('<!-- linephant:ignore template-blocks -->\n{/if}\n{/if}\n')).toEqual(['3 template-blocks']);
});

const PIECES = [
  ...`{ } {if {loop {php {else} {/if} {/loop} {tag( {tag(" ")} <!-- --> $a {$a} [ ] ( ) " ' , . & &amp; = table= order=
    cols=2 condition= template= <P <pre> </p> > <script> </script> <?php ?> \\ “ date(`.split(/\s+/),
  ...['{if $a}', '{loop $a $b}', ' ', '  ', '\n', '\n\t'],
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 20, size: 'max' }).map((pieces) => pieces.join(''));
const texts = fc.oneof(
  soup,
  soup.map((query) => `{tag("${query}")}`),
);

test('tags and output divide any text between them', () => {
  const property = fc.property(texts, (text) => {
    const document = read(text);
    const spans = [...document.tags.items, ...document.output()].sort((a, b) => a.start - b.start);
    expect(spans.map((span) => document.text(span)).join('')).toBe(text);
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});

test.each([phpcms, destoon])('any text gets findings inside it, and fixes that keep its tags (%#)', async (open) => {
  const { findings, fixed } = await open();
  const tagsOf = (text) => read(text).tags.items.map(({ braces }) => text.slice(braces.start, braces.end));
  const property = fc.property(texts, (text) => {
    const isSound = ({ rule, start, end }) => /-/.test(rule) && start >= 0 && start <= end && end <= text.length;
    expect(findings(text).filter((finding) => !isSound(finding))).toEqual([]);
    const after = String(fixed(text));
    expect(tagsOf(after)).toEqual(tagsOf(text));
    expect(String(fixed(after))).toBe(after);
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
});

test('blocks that are built to pair up get no finding about it, and one for each end that is taken away', async () => {
  const { findings } = await destoon();
  const { block } = fc.letrec((tie) => ({
    body: fc
      .array(fc.oneof({ maxDepth: 3 }, fc.constant('<p>{$a[b]}</p>'), tie('block')), { maxLength: 3 })
      .map((parts) => parts.join('\n')),
    block: fc.oneof(
      fc.tuple(tie('body'), tie('body')).map(([yes, no]) => `{if $a > '}'}${yes}<!--{else}-->${no}{/if}`),
      tie('body').map((body) => `<!--{loop $a $b}-->${body}{/loop}`),
    ),
  }));
  const property = fc.property(block, (text) => {
    expect(findings(text)).toEqual([]);
    expect(findings(text.replace(/\{\/\w+\}$/, '')).map(({ rule }) => rule)).toEqual(['template-blocks']);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
