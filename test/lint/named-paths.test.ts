import { readFileSync, rmSync } from 'node:fs';
import { loadConfig } from '../../src/config/load.js';
import { readRepository } from '../../src/lint/repository.js';
import { treeOf } from '../../src/lint/tree.js';
import { found, script } from '../support/lint.js';
import { Project } from '../support/project.js';

const composer = (standard, prefix) => JSON.stringify({ autoload: { [standard]: { [prefix]: 'src/' } } });
const SHOP = { 'composer.json': composer('psr-4', 'Shop\\'), 'src/Pay/Till.php': '', 'src/Basket.php': '' };

async function pathsFor(files, checked = ['a.php']) {
  const tree = treeOf(files);
  const { ruleSetFor } = await loadConfig(tree, { paths: checked });
  const ruleFiles = checked.map((path) => ({ path, ruleSet: ruleSetFor(path) }));
  return [...(await readRepository(tree, ruleFiles)).paths];
}

test('rules get only the paths that the code may name, and none without a composer.json', async () => {
  const files = { ...SHOP, 'a.php': script('use Shop\\Pay\\TILL;') };
  expect(await pathsFor(files)).toEqual(['src/Pay/Till.php']);
  expect(await pathsFor({ 'src/Pay/Till.php': '', 'a.php': files['a.php'] })).toEqual([]);
});

test('many files get all paths', async () => {
  const checked = Array.from({ length: 101 }, (_, index) => `${index}.php`);
  const files = { ...SHOP, ...Object.fromEntries(checked.map((path) => [path, script()])) };
  expect(await pathsFor(files, checked)).toEqual(Object.keys(files));
});

test('so does much code', async () => {
  const files = { ...SHOP, 'a.php': script('//'.padEnd(1_000_000)) };
  expect(await pathsFor(files)).toEqual(Object.keys(files));
});

test.each([
  ['psr-4', 'Shop\\', 'src/ΟΔΟΣ.php', 'shop\\ΟΔΟΣ'],
  ['psr-4', 'Shop\\', 'src/Pay/Till.php', 'Shop\\Pay\\till'],
  ['psr-4', 'Shop\\', 'src/Old_Till2.php', 'Shop\\old_till2'],
  ['psr-4', 'Shop\\', 'src/Étal.php', 'Shop\\étal'],
  ['psr-0', 'Shop_', 'src/Shop/Pay/Till.php', 'Shop_pay_Till'],
])('under %s with %s, %s is found for %s', async (standard, prefix, path, name) => {
  const files = { 'composer.json': composer(standard, prefix), [path]: '', 'a.php': script(`new ${name}();`) };
  expect(await found(files)).toEqual(['3 class-reference-case?']);
});

test('a check of one file goes by the files that are on disk and not ignored', () => {
  const project = Project.committed({ ...SHOP, '.gitignore': 'src/Made.php\n' });
  rmSync(project.path('src/Basket.php'));
  project.write({ 'src/Made.php': '', 'src/Fresh.php': '' });
  project.write({ 'a.php': script(...['made', 'fresh', 'basket', 'pay\\Till'].map((name) => `new Shop\\${name}();`)) });
  const { findings } = JSON.parse(project.linephant('check', '--format', 'json', 'a.php').stdout);
  expect(findings.map(({ line }) => line)).toEqual([4, 6]);
});

test('the cache keeps the entry of a file while the names in another change', () => {
  const project = Project.committed({ ...SHOP, 'a.php': script('new Shop\\Basket();'), 'b.php': script('f();') });
  const cache = new Project().path('cache');
  const entry = () => {
    project.linephant('check', '--cache-file', cache, 'a.php', 'b.php');
    return readFileSync(cache, 'utf8').match(/^"b\.php".*/m)[0];
  };
  const before = entry();
  project.write({ 'a.php': script('new Shop\\Pay\\Till();') });
  expect(entry()).toBe(before);
});
