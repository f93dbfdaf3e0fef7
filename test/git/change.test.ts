import { symlinkSync } from 'node:fs';
import { changeSince, stagedChange } from '../../src/git/change.js';
import { revisionTree } from '../../src/git/revision.js';
import { WorkTree } from '../../src/git/work-tree.js';
import { Project } from '../support/project.js';

const textOf = async (tree, path) => (await tree.read([path])).get(path)?.toString();

test('a range starts at the merge base, and holds renames, edits on disk and untracked files', async () => {
  const project = Project.committed({ 'old name.php': 'one\ntwo\n', 'é.php': 'base', 'gone.php': 'gone' });
  project.git('branch', 'topic');
  project.commit({ 'é.php': 'main moved on' }).git('checkout', 'topic');
  project.git('mv', 'old name.php', 'new näme.php');
  project.git('rm', 'gone.php');
  project.commit().write({ 'é.php': 'edited', 'untracked.php': '' });

  const change = await changeSince(new WorkTree(project.root), 'main');

  expect(change.files).toEqual([
    { path: 'gone.php', basePath: 'gone.php', removed: true },
    { path: 'new näme.php', basePath: 'old name.php', removed: false },
    { path: 'é.php', basePath: 'é.php', removed: false, patch: expect.stringMatching(/^@@ -1 \+1 @@\n-base\n/) },
    { path: 'untracked.php', basePath: undefined, removed: false },
  ]);
  expect([await textOf(change.mergeBase, 'é.php'), await textOf(change.head, 'é.php')]).toEqual(['base', 'edited']);
});

test('a staged change is read from the index, also before the first commit', async () => {
  const project = new Project({ 'a.php': 'staged' });
  project.git('init');
  project.git('add', 'a.php');
  project.write({ 'a.php': 'on disk', 'b.php': '' });

  const change = await stagedChange(new WorkTree(project.root));

  expect(change.files).toEqual([{ path: 'a.php', basePath: undefined, removed: false }]);
  expect(await textOf(change.head, 'a.php')).toBe('staged');
});

test('a merge is not blamed for the files that the other branch brings', async () => {
  const project = Project.committed({ 'mine.php': '' });
  project.git('checkout', '-b', 'other');
  project.commit({ 'theirs.php': 'x' }).git('checkout', 'main');
  project.git('merge', '--no-ff', '--no-commit', 'other');
  project.write({ 'mine.php': 'edited' }).git('add', 'mine.php');

  expect((await stagedChange(new WorkTree(project.root))).files.map((file) => file.path)).toEqual(['mine.php']);
});

test('a revision gives exact bytes, and no links', async () => {
  const bytes = Buffer.from([0xe9, 0, 10, 13, 10]);
  const project = Project.committed({ 'a.php': bytes, 'empty.php': '' });
  symlinkSync('a.php', project.path('link.php'));
  const tree = await revisionTree(new WorkTree(project.commit().root), 'HEAD');

  expect(await tree.list()).toEqual(['a.php', 'empty.php']);
  expect([...(await tree.read(['empty.php', 'link.php', 'a.php'])).values()]).toEqual([Buffer.alloc(0), bytes]);
});

test("a branch that only a remote has is suggested under the remote's name", async () => {
  const project = Project.committed({});
  project.git('update-ref', 'refs/remotes/origin/develop', 'HEAD');
  await expect(changeSince(new WorkTree(project.root), 'develop~0')).rejects.toThrow(
    'Did you mean `origin/develop~0`?',
  );
  await expect(changeSince(new WorkTree(project.root), 'other')).rejects.toThrow('git fetch');
});

test('says what is wrong with a revision or a folder', async () => {
  const workTree = new WorkTree(Project.committed({}).root);
  await expect(changeSince(workTree, '--nope')).rejects.toThrow('There is no commit named --nope');
  await expect(stagedChange(new WorkTree(new Project().root))).rejects.toThrow('needs a git repository');
});
