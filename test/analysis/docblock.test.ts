import { docblockAt } from '../../src/analysis/comments/docblock.js';
import { parsePhp } from '../../src/php/php-file.js';
import { Source } from '../../src/text/source.js';

const parse = (comment) => docblockAt(parsePhp(new Source(`<?php ${comment}`)), 2);

test('parts the summary from the tags, with any line ends', () => {
  const docblock = parse('/** Weighs.\r\n *\r\n * Ask a@b.example.\r\n * @since 2\r\n *   or so\r\n *\r\n * @api **/');
  expect(docblock.summary).toBe('Weighs.\n\nAsk a@b.example.');
  expect(docblock.tags).toMatchObject([
    { name: 'since', description: '2\nor so' },
    { name: 'api', description: '' },
  ]);
});

test.each([
  ['@param int $a The first', 'int', 'a', 'The first'],
  ['@param\tstring', 'string', undefined, ''],
  ['@param $a', undefined, 'a', ''],
  ['@param array<int, string> &...$a All', 'array<int, string>', 'a', 'All'],
  ['@param callable(int $b): bool $a', 'callable(int $b): bool', 'a', ''],
  ['@param array{\n *   a: int,\n * } $a Shape', 'array{\na: int,\n}', 'a', 'Shape'],
  ['@var int | null', 'int | null', undefined, ''],
  ['@return $this', '$this', undefined, ''],
  ['@param array(int => string) $a Map', 'array(int => string)', 'a', 'Map'],
  ['@return array<int never closed', 'array<int', undefined, 'never closed'],
])('reads %j', (text, type, variable, description) => {
  const [tag] = parse(`/** ${text} */`).tags;
  expect([tag.type?.text, tag.variable, tag.description]).toEqual([type, variable, description]);
});
