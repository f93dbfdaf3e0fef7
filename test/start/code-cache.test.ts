import { execFile } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { LINEPHANT, Project } from '../support/project.js';

const project = Project.committed({
  'a.php': '<?php\n\n$a = NULL;\n',
  // Tells whether V8 took compiled code, and how many of the program's chunks ran.
  'watch.cjs': `
    const vm = require('vm');
    const run = vm.Script.prototype.runInThisContext;
    const seen = { chunks: 0 };
    vm.Script.prototype.runInThisContext = function () {
      const chunks = run.call(this);
      Object.assign(seen, { cached: this.cachedDataRejected === false, all: chunks.length });
      return chunks.map((chunk) => typeof chunk === 'string' ? chunk : (...args) => (seen.chunks++, chunk(...args)));
    };
    process.on('exit', () => require('fs').writeFileSync(process.env.SEEN, JSON.stringify(seen)));`,
});

const { stdout: REPORT } = project.run(process.execPath, [LINEPHANT, 'check', 'a.php'], {
  NODE_DISABLE_COMPILE_CACHE: '1',
});

class User {
  readonly home = new Project();
  readonly folder = this.home.path('.cache/linephant/code');
  readonly env = { HOME: this.home.root, XDG_CACHE_HOME: '', NODE_V8_COVERAGE: '', SEEN: this.home.path('seen') };

  get files() {
    return existsSync(this.folder) ? readdirSync(this.folder).map((name) => join(this.folder, name)) : [];
  }

  run(args, env = {}) {
    const result = project.run(process.execPath, ['-r', './watch.cjs', ...args], { ...this.env, ...env });
    return { ...result, ...JSON.parse(this.home.read('seen')) };
  }

  /** Whether the check used compiled code. Its result must be the same either way. */
  check(env = {}, nodeFlags = []) {
    const { status, stdout, stderr, cached } = this.run([...nodeFlags, LINEPHANT, 'check', 'a.php'], env);
    expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: REPORT, stderr: '' });
    return cached;
  }
}

test('the second run uses the code of the first, from a file that only the user can read', () => {
  const user = new User();
  expect(REPORT).toContain('a.php:3:6');
  expect([user.check(), user.check()]).toEqual([false, true]);
  expect([user.folder, ...user.files].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
});

test('a run that needs more of the program adds to the code', () => {
  const user = new User();
  user.check();
  const before = statSync(user.files[0]).size;
  expect(user.run([LINEPHANT, 'check', '--preset', 'laravel', 'a.php']).cached).toBe(true);
  expect(statSync(user.files[0]).size).toBeGreaterThan(before);
  expect(user.check()).toBe(true);
});

test.each([
  ['by default', {}],
  ['under linephant.yml', { '.github/linephant.yml': 'rules: { line-length: warning }' }],
  ['under a ruleset', { 'phpcs.xml': '<ruleset><rule ref="PSR12"/></ruleset>' }],
])('a check %s runs a small part of the program', (_, files) => {
  const user = new User();
  const own = new Project({ 'a.php': project.read('a.php'), ...files });
  expect(own.run(process.execPath, ['-r', project.path('watch.cjs'), LINEPHANT, 'check'], user.env).status).toBe(1);
  const { chunks, all } = JSON.parse(user.home.read('seen'));
  expect(chunks).toBeLessThan(all / 4);
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, -2)],
  ['cut in half', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['changed in one bit', (bytes) => bytes.map((byte, at) => (at === 100_000 ? byte ^ 1 : byte))],
  ['all zeros', (bytes) => bytes.fill(0)],
])('a file that is %s is replaced', (_, damage) => {
  const user = new User();
  user.check();
  writeFileSync(user.files[0], damage(readFileSync(user.files[0])));
  expect([user.check(), user.check()]).toEqual([false, true]);
});

test('other flags of V8 get a file of their own', () => {
  const user = new User();
  const withFlag = () => user.check({}, ['--no-opt']);
  expect([user.check(), withFlag(), withFlag(), user.check()]).toEqual([false, false, true, true]);
});

test('a file or a folder that others can write is not used', () => {
  const user = new User();
  user.check();
  chmodSync(user.files[0], 0o666);
  expect([user.check(), user.check()]).toEqual([false, true]);
  chmodSync(user.folder, 0o777);
  expect(user.check()).toBe(false);
});

test('nothing is kept in a repository, also through a link', () => {
  const user = new User();
  const repository = Project.committed({ 'kept/empty': '' });
  symlinkSync(repository.path('kept'), user.home.path('link'));
  for (const XDG_CACHE_HOME of [repository.path('.cache'), user.home.path('link'), 'relative'])
    user.check({ XDG_CACHE_HOME });
  expect([repository.git('status', '--short'), project.git('status', '--short')]).toEqual(['', '']);
});

test('works without a place for the code', () => {
  const user = new User();
  const places = [{ HOME: '' }, { XDG_CACHE_HOME: user.home.write({ file: '' }).path('file') }];
  expect(places.flatMap((env) => [user.check(env), user.check(env)])).toEqual([false, false, false, false]);
});

test('works where the code cannot be saved, and leaves no draft', () => {
  const user = new User();
  user.check();
  const [path] = user.files;
  // A mode does not stop root, but a folder in the file's place does.
  rmSync(path);
  mkdirSync(path);
  expect([user.check(), user.files]).toEqual([false, [path]]);
  chmodSync(user.folder, 0o500);
  expect(user.check()).toBe(false);
  chmodSync(user.folder, 0o700);
});

test('NODE_DISABLE_COMPILE_CACHE turns it off', () => {
  const user = new User();
  user.check({ NODE_DISABLE_COMPILE_CACHE: '1' });
  expect(existsSync(user.folder)).toBe(false);
});

test('runs side by side agree, and leave one whole file', async () => {
  const user = new User();
  const options = { cwd: project.root, env: { ...process.env, ...user.env } };
  const check = () =>
    new Promise((done) =>
      execFile(process.execPath, [LINEPHANT, 'check', 'a.php'], options, (error, ...output) =>
        done([error?.code, ...output]),
      ),
    );
  expect(await Promise.all(Array.from({ length: 6 }, check))).toEqual(Array(6).fill([1, REPORT, '']));
  expect([user.files.length, user.check()]).toEqual([1, true]);
});

test('the oldest files go', () => {
  const user = new User();
  mkdirSync(user.folder, { recursive: true, mode: 0o700 });
  for (let day = 1; day <= 20; day++) {
    writeFileSync(join(user.folder, `old-${day}`), '');
    utimesSync(join(user.folder, `old-${day}`), day * 86_400, day * 86_400);
  }
  expect([user.check(), user.check(), user.files.length]).toEqual([false, true, 12]);
  expect([9, 10].map((day) => existsSync(join(user.folder, `old-${day}`)))).toEqual([false, true]);
});

test('starts through a symbolic link', () => {
  const user = new User();
  symlinkSync(LINEPHANT, user.home.path('lint'));
  const runs = [1, 2].map(() => user.run([user.home.path('lint'), 'check', 'a.php']));
  expect(runs).toMatchObject([false, true].map((cached) => ({ stdout: REPORT, cached })));
});
