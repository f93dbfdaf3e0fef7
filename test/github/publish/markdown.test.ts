import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { commentBody } from '../../../src/github/publish/comment.js';
import { codeBlock, prose, shortenMessage } from '../../../src/github/publish/markdown.js';
import { findingAt, findingGroup, summaryOf } from '../../support/github/reviews.js';

const markdown = new MarkdownIt({ html: true, linkify: true });
const PIECES = [
  '`',
  '``',
  '```',
  ' ',
  '\n',
  '\r',
  '\\',
  'a',
  '@team',
  '#1',
  '<img src=x>',
  '<!--',
  '[a](b)',
  '*',
  '_',
  '~~',
  '|',
  '&amp;',
  'https://example.com',
  '[a](https://example.com)',
  '(',
  ')',
  '<',
  '>',
  ':tada:',
  '$',
];
const awkward = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''));
const options = { seed: 1, numRuns: 400 };

/** The HTML, less its code, in which GitHub takes everything for text. */
const outsideCode = (text: string) => markdown.render(text).replace(/<code[^>]*>.*?<\/code>/gs, '');
const LIVE = /[@#$]|:tada:|<(?!\/?(p|ul|li|h3|strong|pre|details|summary)>|!-- linephant:v1 f1 -->)/;

test('what a message quotes stays text in a comment', () => {
  fc.assert(
    fc.property(awkward, awkward, (quoted, bare) => {
      const body = commentBody(
        findingGroup([
          findingAt(1, { message: `Rename \`${quoted}\` ${bare}.`, origin: { file: bare, sniff: quoted } }),
        ]),
      );
      expect(outsideCode(body)).not.toMatch(LIVE);
    }),
    options,
  );
});

test('paths, reasons, notices, suppression comments and configuration stay text in the summary', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const { summary } = summaryOf([findingAt(1, { path: text })], {
        unchecked: [{ path: text, reason: text }],
        notices: [text],
        missingStandards: [text],
        addedSuppressions: [{ path: text, line: 1, text }],
        offeredConfig: text,
      });
      expect(outsideCode(summary)).not.toMatch(LIVE);
    }),
    options,
  );
});

test('no code ends the fence of its suggestion', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const lines = text.split(/[\r\n]/);
      const blocks = markdown.parse(codeBlock('suggestion', lines), {});
      expect(blocks).toMatchObject([{ info: 'suggestion', content: `${lines.join('\n')}\n` }]);
    }),
    options,
  );
});

test('the lines that a comment quotes stay text', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const ignoreSteps = [{ verb: 'disable', where: 'above', line: 1, syntax: ['// ', ''], excerpt: text }] as const;
      const [lines, findings] = [{ first: 1, last: 2 }, [findingAt(1, { ignoreSteps })]];
      expect(outsideCode(commentBody({ findings, lines, block: { ...lines, texts: [text, ''] } }))).not.toMatch(LIVE);
    }),
    options,
  );
});

describe('an address', () => {
  const address = 'https://wiki.example.com/PHP_(style)/a_b?x=1&y=*#logs';
  const link = (text: string) => `<a href="${address.replace('&', '&amp;')}">${text}</a>`;
  const shown = address.replace('&', '&amp;');

  test.each([
    [`See ${address}.`, `See ${link(shown)}.`],
    [`Log it (${address}), please.`, `Log it (${link(shown)}), please.`],
    [`See <${address}>.`, `See ${link(shown)}.`],
    [`See [the guide of @team](${address}).`, `See ${link('the guide of <code>@team</code>')}.`],
  ])("of the team's is a link in %s", (message, html) => {
    expect(markdown.renderInline(prose(message, [address]))).toBe(html);
  });

  test('of anyone else stays whole, as text', () => {
    expect(prose(`See ${address}.`)).toBe(`See \`${address}\`.`);
  });

  test('is not cut with a long message', () => {
    expect(shortenMessage(`Read ${address} and the rest`, 20)).toBe(`Read ${address} …`);
    expect(shortenMessage(`Read ${address}.`, 20)).toBe(`Read ${address}.`);
  });
});
