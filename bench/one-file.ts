// The wait for one file, as an editor or a hook asks for it, beside the time that Node takes to do nothing.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { copyPhp, LINEPHANT, PHPCS_FLAGS, scratchFolder } from './folders.js';
import { type Contender, race } from './stopwatch.js';

const FILE = 'src/File.php';
const OWN_CONFIG = { '.github/linephant.yml': 'extends: psr12\nignore: build/**\nrules:\n  line-length: warning\n' };
const COMPOSER = { 'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }) };
const RULESET = {
  'phpcs.xml': `<ruleset name="Project">
  <exclude-pattern>*/build/*</exclude-pattern>
  <rule ref="PSR12"><exclude name="Generic.Files.LineLength"/></rule>
</ruleset>`,
};

/** With the files committed, and one more line of FILE staged. */
function repositoryOf(files: Record<string, string | Uint8Array>, cwd: string = scratchFolder()): string {
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args], {
      cwd,
      stdio: 'pipe',
    });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
  git('init');
  git('add', '--all');
  git('commit', '--no-gpg-sign', '--no-verify', '--message=Start');
  appendFileSync(join(cwd, FILE), '// One more line.\n');
  git('add', '--all');
  return cwd;
}

/** `project` is a folder of other files, for the row in which the size of the repository counts. */
export function raceOneFile(content: Uint8Array, project: string, rounds: number, otherBuild?: string): void {
  function node(
    name: string,
    args: string[],
    { config = {}, folder = scratchFolder(), env = {}, input = undefined as Uint8Array | undefined } = {},
  ): Contender {
    const cwd = repositoryOf({ [FILE]: content, ...config }, folder);
    // Node reads extra certificates at every start. That would add the same time to both sides, and flatter the ratio.
    const all = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: scratchFolder(), ...env };
    // The first run saves the compiled code.
    spawnSync(process.execPath, args, { cwd, input, env: all });
    return { name, command: [process.execPath, ...args], input, env: all, folder: () => cwd };
  }
  const check = [LINEPHANT, 'check'];
  const alone = repositoryOf({ [FILE]: content });
  race(`One file of ${content.length} bytes`, rounds, 'slower', [
    node('node -e 0', ['-e', '0']),
    node('check FILE', [...check, FILE]),
    ...(otherBuild ? [node('the other build', [otherBuild, 'check', FILE])] : []),
    node('check --stdin-path FILE', [...check, '--stdin-path', FILE], { input: content }),
    node('in a Composer project', [...check, FILE], { config: COMPOSER, folder: copyPhp(project) }),
    node('under linephant.yml', [...check, FILE], { config: OWN_CONFIG }),
    node('under phpcs.xml', [...check, FILE], { config: RULESET }),
    node('--preset wordpress', [...check, '--preset', 'wordpress', FILE]),
    node('--preset laravel', [...check, '--preset', 'laravel', FILE]),
    node('check --staged', [...check, '--staged']),
    node('check FILE, no compiled code', [...check, FILE], { env: { NODE_DISABLE_COMPILE_CACHE: '1' } }),
    {
      name: 'phpcs FILE',
      command: ['phpcs', ...PHPCS_FLAGS, '--standard=PSR12', FILE],
      passes: [0, 1, 2, 3],
      folder: () => alone,
    },
  ]);
}
