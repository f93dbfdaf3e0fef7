import { withResults } from '../../scripts/build/built-modules.js';
import { FIXERS } from '../../src/compat/php-cs-fixer/catalog.js';
import { SNIFFS } from '../../src/compat/phpcs/catalog.js';
import sniffsByRule from '../../src/compat/phpcs/sniffs-by-rule.built.js';
import presetParts from '../../src/compat/preset-parts.built.js';
import { ByName } from '../../src/lint/by-name.js';
import { PRESETS, RULES } from '../../src/lint/catalog.js';

test.each(Object.entries({ RULES, PRESETS, SNIFFS, FIXERS }))('%s lists each entry by its own name', (_, catalog) => {
  expect(catalog.values().map(({ name }) => name)).toEqual(catalog.keys());
});

test('a catalog loads only the entry that is asked for', () => {
  const loaded = [];
  const catalog = new ByName({ b: () => loaded.push('b'), a: () => loaded.push('a') });
  expect([catalog.keys(), catalog.has('a'), catalog.has('toString'), catalog.get('constructor'), loaded]).toEqual([
    ['a', 'b'],
    true,
    false,
    undefined,
    [],
  ]);
  catalog.get('b');
  expect(loaded).toEqual(['b']);
});

test.each([
  ['src/compat/phpcs/sniffs-by-rule.built.ts', sniffsByRule],
  ['src/compat/preset-parts.built.ts', presetParts],
])('what the build makes of %s gives what the source gives', async (path, source) => {
  const built = new Function((await withResults(`${process.cwd()}/${path}`)).replace('export default', 'return'))();
  const resultsOf = (functions) => Object.entries(functions).map(([name, run]) => [name, run()]);
  expect(resultsOf(built)).toStrictEqual(resultsOf(source));
});
