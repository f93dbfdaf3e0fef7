import { parse } from 'yaml';
import { editorSettings } from '../../src/learn/editorconfig.js';
import { learnStyle } from '../../src/learn/learn.js';
import { treeOf } from '../../src/lint/tree.js';
import { classes, paddedClass, plugin, psr12Class, twoSpaceClass } from './styles.js';

async function valuesFor(path: string, files: Record<string, string | Uint8Array>) {
  const settings = (await editorSettings(treeOf(files), [path])).get(path)!;
  return Object.fromEntries([...settings].map(([key, { value }]) => [key, value]));
}

describe('reading', () => {
  test.each([
    ['*.php', 'src/.a.php', 'a.phps'],
    ['*.php', 'src/a.php', 'src/a.PHP'],
    ['**.php', 'src/deep/a.php', 'src/a.js'],
    ['*.{js,php}', 'a.php', 'a.css'],
    ['{a,{b,c}}.php', 'c.php', 'd.php'],
    ['{a}.php', '{a}.php', 'a.php'],
    ['src/*.php', 'src/a.php', 'lib/src/a.php'],
    ['/*.php', 'a.php', 'src/a.php'],
    ['src/**.php', 'src/deep/er/a.php', 'lib/a.php'],
    ['src/**/a.php', 'src/a.php', 'srca.php'],
    ['src', 'src', 'src/a.php'],
    ['?.php', 'a.php', 'ab.php'],
    ['[a-c].php', 'b.php', 'd.php'],
    ['[!a-c].php', 'd.php', 'b.php'],
    ['v{8..12}.php', 'v10.php', 'v13.php'],
    ['(old)+new.php', '(old)+new.php', 'oldnew.php'],
    ['!a.php', '!a.php', 'b.php'],
    ['\\*.php', '*.php', 'a.php'],
  ])('[%s] covers %s', async (section, covered, other) => {
    const files = { '.editorconfig': `[${section}]\nkey = 1\n` };
    expect(await valuesFor(covered, files)).toEqual({ key: '1' });
    expect(await valuesFor(other, files)).toEqual({});
  });

  const TEXT = '[*]\r\n; indent_size = 8\r\n  Indent_Style="TAB" # as ever\r\nnonsense\r\n[]\r\n[{a\r\n';
  test.each([
    ['UTF-8', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ])('%s with a byte order mark, CRLF, comments, quotes and capitals', async (_, bytes) => {
    expect(await valuesFor('a.php', { '.editorconfig': bytes })).toEqual({ indent_style: 'tab' });
  });

  test('later sections and nearer files win, up to a root', async () => {
    const files = {
      '.editorconfig': '[*]\na = 1\nb = 1\nc = 1\n[*.php]\nb = 2\n',
      'src/.editorconfig': '[/*.php]\na = 3\nc = Unset\n',
      'lib/.editorconfig': 'ROOT = True\n[*]\nd = 4\n',
    };
    expect(await valuesFor('src/a.php', files)).toEqual({ a: '3', b: '2' });
    expect(await valuesFor('lib/a.php', files)).toEqual({ d: '4' });
  });
});

describe('learning', () => {
  async function learn(lines: string, files: Record<string, string> = {}, storesLf = false) {
    const sample = Object.entries(files).map(([path, text]) => ({ path, bytes: Buffer.from(text) }));
    const paths = sample.length > 0 ? Object.keys(files) : ['a.php'];
    const settings = await editorSettings(treeOf({ '.editorconfig': `[*.php]\n${lines}\n` }), paths);
    return (await learnStyle({ sample, editorConfig: { settings, storesLf } })).config;
  }
  const TABS = { 'indent-character': { use: 'tabs' }, indent: { unit: 'tabs' } };

  describe.each([
    ['no code', {}],
    ['hardly any code', { 'index.php': '<?php echo 1;' }],
  ])('with %s', (_, files) => {
    test.each([
      ['indent_style = space\nindent_size = 4\nend_of_line = lf', {}],
      ['indent_size = 2\ntab_width = 8', { rules: { indent: { size: 2 } } }],
      ['indent_style = space\nindent_size = tab\ntab_width = 3', { rules: { indent: { size: 3 } } }],
      ['indent_style = tab', { rules: TABS }],
      ['indent_style = tab\ntab_width = 8', { 'tab-width': 8, rules: { ...TABS, indent: { unit: 'tabs', size: 8 } } }],
      ['end_of_line = crlf', { rules: { 'line-endings': { use: 'crlf' } } }],
    ])('%j', async (lines, expected) => {
      const config = await learn(lines, files);
      expect(parse(config)).toEqual({ extends: 'psr12', ...expected });
      expect(config).toContain('# From .editorconfig: ');
    });
  });

  test('the code agrees', async () => {
    const config = await learn('indent_style = space\nindent_size = 2\nend_of_line = lf', classes(twoSpaceClass));
    expect(config).toContain('# From .editorconfig: spaces, an indent of 2, LF line ends.\n');
    expect(config).toContain('  indent: { size: 2 } # from .editorconfig');
  });

  test('it settles a tie', async () => {
    const config = await learn('indent_style = tab', { ...classes(paddedClass, 1), ...classes(psr12Class, 1, 'lib') });
    expect(parse(config).rules['indent-character']).toEqual({ use: 'tabs' });
  });

  test.each([
    ['indent_style = tab\nindent_size = 2', '`indent_style = tab`, but the code has spaces in 8 of 8 files'],
    ['indent_size = 2', '`indent_size = 2`, but the code has 4 spaces in 8 of 8 files'],
    ['end_of_line = crlf', '`end_of_line = crlf`, but the code has LF in 8 of 8 files'],
    ['indent_style = tabs', '`indent_style = tabs`, but linephant does not know that value'],
  ])('the code wins over %j', async (lines, reason) => {
    const config = await learn(lines, classes(psr12Class));
    expect(parse(config)).toEqual(parse(await learn('', classes(psr12Class))));
    expect(config).toContain(`# .editorconfig has ${reason}.`);
  });

  test('CRLF is not taken where git stores LF', async () => {
    const config = await learn('end_of_line = crlf', {}, true);
    expect(parse(config)).toEqual({ extends: 'psr12' });
    expect(config).toContain('git stores the files with LF');
  });

  test("WordPress's standard keeps its own widths", async () => {
    expect(parse(await learn('indent_style = tab\nindent_size = 2', plugin()))).toEqual({ extends: 'wordpress' });
  });
});
