import { loadConfig } from '../../src/config/load.js';
import { withCache } from '../../src/config/parsed-files.js';
import { ObjectCache } from '../../src/github/read/object-cache.js';
import { treeOf } from '../../src/lint/tree.js';

const newCache = () => new ObjectCache().of(1, 'acme', 'shop');

describe('a parser with a cache', () => {
  /** Each file holds the path of the next, and the result is all their texts. */
  function chain() {
    const cache = newCache();
    const parses = [];
    const parse = async (file, readFirst) => {
      parses.push(file.path);
      const texts = [];
      for (let next = file; next; next = await readFirst([next.text])) texts.push(next.text);
      return texts.join(' ');
    };
    const run = (files, path = 'a', format = 'chain') => {
      const readFirst = async ([path]) => (path in files ? { path, text: files[path] } : undefined);
      return withCache(cache, format, parse)({ path, text: files[path] }, readFirst);
    };
    return { run, parses };
  }

  test('parses the same files once, whatever else changes', async () => {
    const { run, parses } = chain();
    expect([await run({ a: 'b', b: 'c' }), await run({ a: 'b', b: 'c', z: '' })]).toEqual(['b c', 'b c']);
    expect(parses).toHaveLength(1);
  });

  test.each([
    ['the file changes', { a: 'x', b: 'c' }, 'x'],
    ['one that it refers to changes', { a: 'b', b: 'd' }, 'b d'],
    ['one that it refers to goes', { a: 'b' }, 'b'],
    ['one that it looked for comes', { a: 'b', b: 'c', c: 'd' }, 'b c d'],
  ])('parses anew where %s, and then knows both', async (_, files, expected) => {
    const { run, parses } = chain();
    for (let round = 0; round < 2; round++)
      expect([await run({ a: 'b', b: 'c' }), await run(files)]).toEqual(['b c', expected]);
    expect(parses).toHaveLength(2);
  });

  test('tells apart paths and formats', async () => {
    const { run, parses } = chain();
    const files = { a: 'x', b: 'x' };
    await run(files, 'a');
    await run(files, 'b');
    await run(files, 'a', 'other');
    expect(parses).toEqual(['a', 'b', 'a']);
  });
});

describe('a configuration from the cache', () => {
  const ruleset = (...refs) => `<ruleset name="x">${refs.map((ref) => `<rule ref="${ref}"/>`).join('')}</ruleset>`;
  const FILES = {
    '.github/linephant.yml': 'extends: phpcs.xml\nrules:\n  elseif: warning\n',
    'phpcs.xml': ruleset('./rules.xml', 'Acme.Own.Sniff'),
    'rules.xml': ruleset('PSR12'),
  };
  async function view(files, cache?) {
    const config = await loadConfig({ ...treeOf(files), configCache: cache }, { paths: ['a.php'] });
    const { inputs, notices, unsupported } = config;
    return {
      inputs,
      notices,
      unsupported,
      rules: config.ruleSetFor('a.php'),
      origin: config.originOf('a.php', 'elseif'),
    };
  }

  test('is the same as a parsed one, with all its inputs', async () => {
    const cache = newCache();
    const edited = { ...FILES, 'rules.xml': ruleset('PSR1') };
    for (const files of [FILES, FILES, edited, edited, FILES])
      expect(await view(files, cache)).toEqual(await view(files));
    expect((await view(FILES, cache)).inputs).toContain('rules.xml');
  });

  test('passes each time where the parser does without a file that is too long', async () => {
    const cache = newCache();
    const small = { 'composer.json': '{"require-dev": {"laravel/pint": "^1"}}', 'composer.lock': '{}' };
    const large = { ...small, 'composer.lock': `{}${' '.repeat(1_100_000)}` };
    for (const files of [large, large, small, large]) expect(await view(files, cache)).toEqual(await view(files));
  });

  test('is refused each time if it is broken', async () => {
    const cache = newCache();
    const broken = { ...FILES, 'rules.xml': '<ruleset' };
    await expect(view(broken, cache)).rejects.toThrow('rules.xml');
    await expect(view(broken, cache)).rejects.toThrow('rules.xml');
  });
});
