import fc from 'fast-check';
import { xml } from '../../src/markup/xml/language.js';
import { XmlDocument } from '../../src/markup/xml/xml-document.js';
import { Source } from '../../src/text/source.js';
import { linterUnder } from '../support/preset-linter.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const HEAD = `${DECLARATION}<!-- Reviewed: no -->\n`;
const { findings, places, fixed } = await linterUnder('extends: zend-docbook', 'manual/en/a.xml');
const read = (text) => new XmlDocument(new Source(text));

test.each([
  ['<note>\n<para>A\n</note>\n', 4, '`<para>` from line 3 is still open'],
  ['<note>\n<para>A</para>\n', 2, '`<note>` is never closed'],
  ['<note/>\n</para>\n', 3, 'no element is open'],
  ['<para>\nA & B\nC; D</para>', 3, '&amp;'],
  ['<para>\n<ulink url="?a&b=1">\nA</ulink></para>', 3, '&amp;'],
  ['<para>\nA < B\n</para>', 3, 'not well-formed'],
  ['<para\nid=a>\n</para>', 3, 'unquoted'],
  ['<para id="a" id="b">\n</para>', 2, 'duplicate attribute'],
  ['<para>\n<![CDATA[\nA &\n</para>', 3, '`<![CDATA[` is never closed'],
  ['<para>\n<!-- A\n</para>', 3, '`<!--` is never closed'],
  ['<para>\n<!-- A -- B -->\n</para>', 3, 'malformed comment'],
  ['<sect1/>\n<sect2\n/>', 3, 'only one root'],
  ['<book/>\n<book/>', 3, 'only one root'],
  ['<phpunit/>\n<phpunit/>', 3, 'only one root'],
  ['<!DOCTYPE sect1>\n<sect1/>\n<sect1/>', 4, 'only one root'],
  ['<note/>\nA\n\n', 3, 'outside the root'],
  ['<!ENTITY a "A">\n<!ENTITY b "B>\n', 3, 'Check its quotes'],
  ['<!ENTITY a "A"\n<!ENTITY b "B">\n', 2, 'closing `>`'],
  ['<!ENTITY a "A">\n<para>&a;</para>\n', 3, 'DOCTYPE'],
])('reports %j on line %d', (text, line, part) => {
  for (const each of [DECLARATION + text, `\uFEFF${DECLARATION}${text}`.replaceAll('\n', '\r\n')]) {
    expect(findings(each)).toMatchObject([{ rule: 'syntax', line, message: expect.stringContaining(part) }]);
  }
});

test.each([
  '',
  `${DECLARATION}<sect1 id="a"/>\n<!-- b -->\n<sect1><para>B<![CDATA[c]]></para></sect1>\n<sect1/>`,
  `${DECLARATION}<para>&mdash;&product.name;&constructor;</para>`,
  `${DECLARATION}<!DOCTYPE book SYSTEM "missing.dtd" [<!ENTITY a SYSTEM "missing.xml"><!-- ]> -->]><book>&a;</book>`,
  `${DECLARATION}<para>A</para>\n<para>B</para>`,
  `${HEAD}<!ENTITY hall '<emphasis role="a">Hall</emphasis>'>\n<!-- b -->\n<!ENTITY row\n  "it's">\n`,
  '<!ENTITY % more SYSTEM "more.ent">\n%more;\n<![ %draft; [<!ELEMENT a (b|c)*><!ATTLIST a d CDATA "e">]]>',
  '<title>An entity</title>\n<para>of a book</para>',
  `${DECLARATION}<para><xi:include href="a"/></para>`,
])('accepts %j', (text) => {
  expect(findings(text).map(({ rule }) => rule)).not.toContain('syntax');
});

test('never expands an entity', () => {
  const text = '<!DOCTYPE para [<!ENTITY a "<title>"><!ENTITY b "&a;&a;">]><para>&b;</para>';
  expect(read(text).nodes.map(({ kind }) => kind)).toEqual(['doctype', 'element', 'text']);
});

test('has no remarks on the style of XML that is not DocBook', () => {
  expect(places('<phpunit>\n\t<testsuite><file/></testsuite>\n</phpunit>\n')).toEqual([]);
  expect(places('<table name="seats">\n\t<column/>\n</table>\n')).toEqual([]);
});

test('obeys comments', () => {
  expect(
    places(`${HEAD}<para>\n    <!-- linephant:ignore -->\n    <code>a</code>\n    <code>b</code>\n</para>\n`),
  ).toEqual(['6 docbook-forbidden-elements']);
});

test('keeps the bytes of a file in GBK', () => {
  const bytes = (text) => Buffer.from(text, 'latin1');
  expect(fixed(bytes('<para>\n\xB0\xA0<\xD7\xF7>\xB0\xA0</\xD7\xF7>\n</para>'))).toEqual(
    bytes('<para>\n    \xB0\xA0<\xD7\xF7>\xB0\xA0</\xD7\xF7>\n</para>'),
  );
});

test.each([
  ['<note><para>A B</para></note>', '<note>\n<para>\nA\nB\n</para>\n</note>\n', true],
  ['<para>A<literal>B</literal></para>', '<para>A <literal>B</literal></para>', false],
  ['<note><screen>A B</screen></note>', '<note><screen>A  B</screen></note>', false],
  ['<para><![CDATA[A B]]></para>', '<para><![CDATA[A  B]]></para>', false],
  ['<para xml:space="preserve">A</para>', '<para xml:space="preserve"> A</para>', false],
  ['<config><name>A B</name></config>', '<config><name>A  B</name></config>', false],
])('%j and %j mean the same: %s', (before, after, expected) => {
  expect(xml.sameMeaning(read(before), read(after), new Set())).toBe(expected);
});

describe('on random documents', () => {
  const settings = { seed: 8, numRuns: Number(process.env.RUNS ?? 300) };
  const leaf = fc.constantFrom(
    'word',
    '&a;',
    ' ',
    '\t',
    '\n',
    '\n\n',
    '\r\n',
    '<!-- a -->',
    '<xref/>',
    '<![CDATA[\n a \n]]>',
  );
  const name = fc.constantFrom('para', 'note', 'title', 'emphasis', 'varname', 'footnote', 'programlisting', 'other');
  const element = (child) =>
    fc.tuple(name, fc.array(child, { maxLength: 5 })).map(([tag, all]) => `<${tag}>${all.join('')}</${tag}>`);
  const document = element(fc.oneof(leaf, element(fc.oneof(leaf, element(leaf))))).map(
    (body) => `${HEAD}<sect1>${body}</sect1>\n`,
  );

  test('fixes settle, change only white space, and leave listings alone', () => {
    const kept = (text) => [
      text.replace(/\s/g, ''),
      text.replaceAll('\r', '').match(/<programlisting>[^]*?<\/programlisting>|<!\[CDATA\[[^]*?\]\]>/g),
    ];
    const property = fc.property(document, (text) => {
      const after = String(fixed(text));
      expect(findings(after).map(({ rule }) => rule)).not.toContain('syntax');
      expect(kept(after)).toEqual(kept(text));
      expect(String(fixed(after))).toBe(after);
    });
    fc.assert(property, settings);
  });

  test('a damaged one has its findings inside the file, and a syntax finding alone', () => {
    const damage = fc.constantFrom('', '<', '>', '&', '"', '</', '<!--', '<?', ']]>', '\0', '<!DOCTYPE');
    const property = fc.property(document, fc.nat(), fc.nat(4), damage, (whole, place, length, piece) => {
      const at = place % whole.length;
      const text = whole.slice(0, at) + piece + whole.slice(at + length);
      const found = findings(text);
      expect(found.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
      if (found.some(({ rule }) => rule === 'syntax')) expect(found).toHaveLength(1);
    });
    fc.assert(property, settings);
  });
});
