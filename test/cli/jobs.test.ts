import { threadsThatPay } from '../../src/cli/per-file/jobs.js';
import { script } from '../support/lint.js';
import { LINEPHANT, Project } from '../support/project.js';

const LOUD = script('$a = NULL;');
const FILES = {
  '.github/linephant.yml': 'extends: psr12\nrules:\n  directory-index: error\n',
  'a.php': LOUD,
  'b.php': script('$a = null;'),
  'c.php': '<?php f(;',
  'd.php': Buffer.from(script("$a = ['\xe9', TRUE];"), 'latin1'),
  'lib/e.inc.php': LOUD,
  'lib/f.inc.php': LOUD,
  'z.php': LOUD,
};

// So few files would be done before a thread has started. This holds the main thread until another has read the last.
const HOLD_MAIN_THREAD = `
const fs = require('node:fs');
const { isMainThread } = require('node:worker_threads');
const { readFileSync } = fs;
const mark = __filename + process.pid;
fs.readFileSync = (path, ...rest) => {
  const isLast = String(path).endsWith('/z.php');
  if (String(path).endsWith('/unreadable.php')) throw new Error('No access.');
  if (isLast && !isMainThread) fs.writeFileSync(mark, '');
  if (isMainThread && !isLast && String(path).endsWith('.php') && process.argv.at(-1) !== '1')
    while (!fs.existsSync(mark)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  return readFileSync(path, ...rest);
};
require('node:module').syncBuiltinESMExports();`;
const preloads = new Project({
  'hold.cjs': HOLD_MAIN_THREAD,
  'no-threads.cjs': `require('node:worker_threads').Worker = function () { throw new Error('No threads here.'); };`,
  'failing.cjs': `if (!require('node:worker_threads').isMainThread) {
    MessagePort.prototype.postMessage = ((post) => function (message, ...rest) {
      if (message?.[1]?.file?.path === 'z.php') throw new Error('Out of order.');
      return post.call(this, message, ...rest);
    })(MessagePort.prototype.postMessage);
  }`,
});

function run(project: Project, jobs: number, ...args: string[]) {
  const command = ['-r', preloads.path('hold.cjs'), LINEPHANT, ...args, '--jobs', String(jobs)];
  const { status, stdout, stderr } = project.run(process.execPath, command);
  return { status, stdout, stderr };
}

test.each(['text', 'json', 'sarif', 'junit'])('threads print the same %s report', (format) => {
  const project = new Project(FILES);
  const alone = run(project, 1, 'check', '--format', format);
  expect(alone).toMatchObject({ status: 1, stdout: expect.stringContaining('z.php') });
  expect(run(project, 2, 'check', '--format', format)).toEqual(alone);
});

test('threads follow the baseline, name a folder once, and go on after a file that fails', () => {
  const project = new Project({ 'a.php': LOUD, 'b.php': LOUD });
  project.linephant('baseline');
  project.write({ ...FILES, 'unreadable.php': LOUD });
  const shared = run(project, 3, 'check');
  expect(shared).toMatchObject({ status: 2, stderr: 'linephant: unreadable.php: Not checked. No access.\n' });
  expect([shared.stdout.includes('a.php'), shared.stdout.match(/\[directory-index]/g)?.length]).toEqual([false, 1]);
  expect(shared).toEqual(run(project, 1, 'check'));
});

test('a file that fails does not stop a rule that compares files', () => {
  const project = new Project({
    '.github/linephant.yml': 'extends: psr12\nrules:\n  duplicate-class: error\n',
    ...Object.fromEntries(['a.php', 'unreadable.php', 'z.php'].map((path) => [path, script('class Till {}')])),
  });
  expect(run(project, 1, 'check')).toEqual({
    status: 2,
    stdout: expect.stringMatching(/^z\.php.*\[duplicate-class]$/m),
    stderr: 'linephant: unreadable.php: Not checked. No access.\n',
  });
});

test('threads fill the cache and the table of times', () => {
  const project = new Project(FILES);
  const caches = new Project();
  const [alone] = [1, 2].map((jobs) => run(project, jobs, 'check', '--cache-file', caches.path(`of-${jobs}`)));
  expect(caches.read('of-2')).toBe(caches.read('of-1'));
  expect(run(project, 2, 'check', '--cache-file', caches.path('of-2'))).toEqual(alone);
  expect(run(project, 2, 'check', '--timing').stderr).toMatch(/^ +\d+\.\d ms +\d+\.\d% {2}literal-case$/m);
});

test('threads make the same patch and the same fixes', () => {
  const [alone, shared] = [new Project(FILES), new Project(FILES)];
  expect(run(shared, 2, 'fix', '--diff')).toEqual(run(alone, 1, 'fix', '--diff'));
  expect(run(shared, 2, 'fix', '--format', 'json')).toEqual(run(alone, 1, 'fix', '--format', 'json'));
  for (const path in FILES) expect(shared.read(path)).toBe(alone.read(path));
  expect(shared.read('z.php')).toBe(script('$a = null;'));
});

test('a closed pipe stops threads that are waiting for their turn', () => {
  const loud = script(...Array(200).fill('$a = NULL;'));
  const project = new Project(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`f${index}.php`, loud])));
  const command = '{ "$0" "$1" check --jobs 2; echo $? >&2; } | head -1';
  expect(project.run('sh', ['-c', command, process.execPath, LINEPHANT]).stderr).toBe('1\n');
});

test('a thread that fails is no pass', () => {
  const project = new Project({ 'z.php': script('$a = null;'), 'a.php': script('$a = null;') });
  const hooks = ['failing.cjs', 'hold.cjs'].flatMap((name) => ['-r', preloads.path(name)]);
  const { status, stderr } = project.run(process.execPath, [...hooks, LINEPHANT, 'check', '--jobs', '2']);
  expect([status, stderr]).toEqual([2, 'linephant: A thread failed: Out of order.\n']);
});

test('starts threads only where the cores and the work pay for them', () => {
  const small = new Project(FILES).run(process.execPath, ['-r', preloads.path('no-threads.cjs'), LINEPHANT, 'check']);
  expect([small.status, small.stderr]).toEqual([1, '']);
  expect([threadsThatPay(1, 1e9), threadsThatPay(8, 1e6), threadsThatPay(64, 1e9)]).toEqual([1, 1, 8]);
  expect([threadsThatPay(2, 6e6), threadsThatPay(2, 16e6), threadsThatPay(8, 8e6)]).toEqual([1, 2, 4]);
});

test('refuses a number of jobs that is none', () => {
  expect(new Project(FILES).linephant('fix', '--jobs', '0')).toMatchObject({
    status: 2,
    stderr: 'linephant: `--jobs` needs a whole number of 1 or more.\n',
  });
});
