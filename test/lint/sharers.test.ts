import { loadConfig } from '../../src/config/load.js';
import { readRepository } from '../../src/lint/repository.js';
import { treeOf } from '../../src/lint/tree.js';
import { php, reported } from '../review/changes.js';

const ruleset = (more = '') =>
  `<ruleset name="House"><rule ref="Generic.Classes.DuplicateClassName"/>${more}</ruleset>`;
const declaring = (name: string) => php('namespace Shop;', `class ${name} {}`);
const TILL = declaring('Till');

function review(before, added, more?: string) {
  const base = { 'phpcs.xml': ruleset(more), ...before };
  return reported(base, { ...base, ...added }, { config: '' });
}

describe('in a review', () => {
  test('a new file is compared with an unchanged one that is named after its class', async () => {
    expect(await review({ 'Shop/Till.php': TILL }, { 'Bank/Till.php': TILL })).toEqual([
      'Bank/Till.php:4 duplicate-class',
    ]);
  });

  test('changed files are compared whatever their names', async () => {
    expect(await review({}, { 'b.php': TILL, 'a.php': TILL })).toEqual(['b.php:4 duplicate-class']);
  });

  test('a file that the ruleset leaves out does not count', async () => {
    const copies = { 'Shop/Till.php': TILL, 'vendor/Shop/Till.php': TILL };
    expect(await review(copies, { 'a.php': TILL }, '<exclude-pattern>/Shop/*</exclude-pattern>')).toEqual([]);
  });

  test('an old duplicate is not new', async () => {
    expect(await review({ 'Shop/Till.php': TILL, 'a.php': TILL }, { 'a.php': `${TILL}\nf();\n` })).toEqual([]);
  });
});

async function repositoryFor(files, checked: string[]) {
  const tree = treeOf({ 'phpcs.xml': ruleset(), ...files });
  const { ruleSetFor } = await loadConfig(tree, { paths: checked });
  const read = new Set<string>();
  const watched = { ...tree, read: (paths) => (paths.forEach((path) => read.add(path)), tree.read(paths)) };
  const ruleFiles = checked.map((path) => ({ path, ruleSet: ruleSetFor(path) }));
  return { read, ...(await readRepository(watched, ruleFiles, { ruleSetFor })) };
}

const numbered = (count: number, entry: (index: number) => string[]) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));

test('of many files with one name, the few that fit best are read', async () => {
  const files = { ...numbered(30, (index) => [`a${index}/Till.php`, TILL]), 'src/Shop/Till.php': TILL, 'z.php': TILL };
  const { read, sharers } = await repositoryFor(files, ['z.php']);
  expect(read.size).toBe(4);
  expect(sharers.get('shop\\till')).toEqual(['src/Shop/Till.php', 'a0/Till.php', 'a1/Till.php']);
});

test('at most 50 files are read beside those that are checked', async () => {
  const checked = numbered(80, (index) => [`new/${index}.php`, declaring(`Till${index}`)]);
  const others = numbered(80, (index) => [`old/Till${index}.php`, declaring(`Till${index}`)]);
  expect((await repositoryFor({ ...checked, ...others }, Object.keys(checked))).read.size).toBe(130);
});

test('without a duplicate, no text is kept', async () => {
  const { files } = await repositoryFor({ 'a.php': TILL, 'b.php': declaring('Cart') }, ['a.php', 'b.php']);
  expect(files.size).toBe(0);
});
