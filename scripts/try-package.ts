// Installs linephant outside the checkout by every route that the manual gives, and runs the main job from each copy.
// The routes through git take HEAD, and not the work tree.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };
import { AppProcess } from '../test/support/app-process.js';
import { runSteps, stepsOf } from '../test/support/github/action-run.js';
import { StandIn } from '../test/support/github/stand-in.js';
import { reviewOnce } from './review-once.js';

const MOST_MEGABYTES = { npm: 45, composer: 10 };
const BAD = '<?php\n\nECHO 1;\n';
const GOOD = '<?php\n\necho 1;\n';

const scratch = mkdtempSync(join(tmpdir(), 'linephant-package-'));
// `npm run` passes its own settings on, which a user's shell would not have.
for (const name of Object.keys(process.env))
  if (/^npm_(?:config_(?:local_)?prefix|config_global_prefix|package_)/.test(name)) delete process.env[name];

const output = (cwd: string, program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd, encoding: 'utf8' }).trim();
const megabytesIn = (folder: string): number => Number.parseInt(output('.', 'du', '-sk', folder)) / 1024;

function folderNamed(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function checkAndFix(program: string, folder: string): void {
  const statusOf = (...args: string[]): number | null => spawnSync(program, args, { cwd: folder }).status;
  writeFileSync(join(folder, 'a.php'), BAD);
  assert.deepEqual([statusOf('check'), statusOf('fix'), statusOf('check')], [1, 0, 0]);
  assert.equal(readFileSync(join(folder, 'a.php'), 'utf8'), GOOD);
}

async function tryNpm(name: string, spec: string, scope: 'local' | 'global'): Promise<void> {
  const folder = folderNamed(`${name}-${scope}`);
  writeFileSync(join(folder, 'package.json'), '{}');
  const prefix = join(scratch, `${name}-prefix`);
  const flags = ['--engine-strict', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  output(folder, 'npm', 'install', ...flags, ...(scope === 'global' ? ['--global', '--prefix', prefix] : []), spec);

  const home = scope === 'global' ? prefix : join(folder, 'node_modules');
  const program = join(home, scope === 'global' ? 'bin' : '.bin', 'linephant');
  const size = megabytesIn(home);
  assert(size <= MOST_MEGABYTES.npm, `${size} MB`);
  checkAndFix(program, folder);
  await reviewOnce({ program, cwd: folder });
  console.log(`From ${name}, ${scope}: ${size.toFixed(1)} MB. check, fix and serve work.`);
}

function tryComposer(archive: string): void {
  const folder = folderNamed('composer');
  const run = (program: string, args: string[], more = {}) =>
    spawnSync(program, args, { cwd: folder, encoding: 'utf8', ...more });
  const composer = (...args: string[]): string => output(folder, 'composer', '--no-interaction', '--quiet', ...args);
  writeFileSync(join(folder, 'composer.json'), '{ "repositories": { "packagist.org": false } }');
  cpSync(archive, join(folder, 'tools', basename(archive)));
  composer('config', 'repositories.linephant', 'artifact', 'tools');
  composer('require', '--dev', `linephant/linephant:${manifest.version}`);

  const program = join(folder, 'vendor/bin/linephant');
  const size = megabytesIn(join(folder, 'vendor/linephant'));
  assert(size < MOST_MEGABYTES.composer, `${size} MB`);
  checkAndFix(program, folder);
  const php = output('.', 'php', '-r', 'echo PHP_BINARY;');
  for (const disabled of ['', 'pcntl_exec']) {
    const piped = (command: string) =>
      run(php, ['-d', `disable_functions=${disabled}`, program, command, '--stdin-path', "it's $a b.php"], {
        input: BAD,
      });
    assert.equal(piped('fix').stdout, GOOD);
    const { status, stdout } = piped('check');
    assert.deepEqual(
      [status, stdout.startsWith("it's $a b.php:3"), stdout.includes('vendor/bin/linephant fix')],
      [1, true, true],
    );
  }
  const withoutNode = run(php, [program, 'check'], { env: { PATH: folder } });
  assert.deepEqual(
    [withoutNode.status, /^linephant: Install Node\.js 20\.18\.1 .*\.\n$/.test(withoutNode.stderr)],
    [2, true],
  );

  const commit = (text: string): number | null => {
    writeFileSync(join(folder, 'a.php'), text);
    run('git', ['add', 'a.php']);
    return run('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--message=Work']).status;
  };
  run('git', ['init']);
  assert.equal(run(program, ['hook', 'install']).status, 0);
  assert.deepEqual([commit(BAD), commit(GOOD)], [1, 0]);
  console.log(`From Composer: ${size.toFixed(1)} MB. check, fix, standard input and the hook work.`);
}

async function tryAction(): Promise<void> {
  const job = { actionPath: join(scratch, 'action'), temp: folderNamed('runner'), workspace: folderNamed('workspace') };
  output('.', 'git', 'clone', '--quiet', '--no-local', '--depth=1', '.', job.actionPath);
  const github = await StandIn.start();
  try {
    const pull = github
      .createRepository('acme/shop', { '.github/linephant.yml': 'extends: psr12\n' })
      .openPull({ 'a.php': BAD });
    const [build, ...rest] = stepsOf(job.actionPath);
    const start = performance.now();
    const built = await runSteps([build], job, github, pull.event());
    const seconds = (performance.now() - start) / 1000;
    assert.equal(built.status, 0, built.log);
    const { status, log } = await runSteps(rest, job, github, pull.event());
    assert.deepEqual([status, pull.comments.length], [1, 1], log);
    console.log(`As an action: ready in ${seconds.toFixed(1)} s. It comments on a pull request.`);
  } finally {
    await github.stop();
  }
}

try {
  const [packed, archive] = output('.', process.execPath, 'scripts/release.js', scratch).split('\n');
  const strays = output('.', 'tar', '-tf', packed)
    .split('\n')
    .filter((path) => !/^package\/(dist\/|(app\.yml|package\.json|README\.md|LICENSE)$)|\.schema\.json$/.test(path));
  assert.deepEqual(strays, []);
  const gitUrl = `git+${pathToFileURL(process.cwd())}#${output('.', 'git', 'rev-parse', 'HEAD')}`;
  await tryAction();
  tryComposer(archive);
  for (const scope of ['local', 'global'] as const) {
    await tryNpm('package', packed, scope);
    await tryNpm('git', gitUrl, scope);
  }
} finally {
  await AppProcess.killAll();
  rmSync(scratch, { recursive: true, force: true });
}
