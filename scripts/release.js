// Builds the npm package and the Composer archive. It publishes nothing.
//   npm run release -- [FOLDER] [--tag v1.2.3]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { tag: { type: 'string' } } });
const folder = resolve(positionals[0] ?? 'release');
const jsonIn = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { name, version, description, license } = jsonIn('package.json');
const run = (program, args, cwd) => execFileSync(program, args, { cwd, encoding: 'utf8' }).trim();

function npmPackage() {
  return join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder]));
}

function composerArchive() {
  const archive = join(folder, `${name}-${version}-composer.zip`);
  const stage = mkdtempSync(join(tmpdir(), 'linephant-release-'));
  try {
    cpSync('composer', stage, { recursive: true });
    const manifest = { ...jsonIn('composer/composer.json'), version, description, license };
    writeFileSync(join(stage, 'composer.json'), `${JSON.stringify(manifest, null, 2)}\n`);
    run(process.execPath, ['scripts/build.js', '--without-app', stage]);
    // Git writes a zip file that keeps the launcher executable.
    const git = (...args) => run('git', ['-c', 'core.autocrlf=false', ...args], stage);
    git('init', '--quiet');
    git('add', '--force', '.');
    git('archive', '--format=zip', `--output=${archive}`, git('write-tree'));
    return archive;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

if (values.tag !== undefined && values.tag !== `v${version}`) {
  console.error(`The tag is ${values.tag}, but package.json has the version ${version}.`);
  process.exit(2);
}
mkdirSync(folder, { recursive: true });
console.log(npmPackage());
console.log(composerArchive());
