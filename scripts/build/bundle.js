// Bundles the program with its libraries, split so that a command loads only what it needs.
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

/** The modules of the commands that run the App give way to one that says where to get them. */
const withoutApp = {
  name: 'without-app',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^\.\/(?:serve|worker|doctor)\.js$/ }, ({ importer }) =>
      importer === resolve('src/cli/commands/index.ts')
        ? { path: resolve('src/cli/commands/without-app.ts') }
        : undefined,
    ),
};

export async function bundle({ folder, withApp }) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const sources = ['src', 'rules']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => join(top, path)))
    .filter((path) => /\.(ts|json)$/.test(path))
    .sort();
  const workers = sources.filter((path) => path.endsWith('.worker.ts'));
  const digest = ['package.json', ...sources].reduce(
    (hash, path) => hash.update(readFileSync(path)),
    createHash('sha256'),
  );

  const outdir = join(folder, 'dist');
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: [
      { in: 'src/cli/main.ts', out: 'linephant' },
      { in: 'src/action/main.ts', out: 'action' },
      ...workers.map((path) => ({ in: path, out: basename(path, '.ts') })),
      // Tinypool starts its threads from this path, beside its own module.
      { in: './node_modules/tinypool/dist/entry/worker.js', out: 'entry/worker' },
    ],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // The second is an optional native part of a library, which does without it.
    external: [...Object.keys(manifest.dependencies), 'msgpackr-extract'],
    plugins: withApp ? [] : [withoutApp],
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
    define: { BUILD_DIGEST: JSON.stringify(digest.digest('hex')) },
    metafile: true,
    logLevel: 'warning',
  });
  chmodSync(join(folder, manifest.bin.linephant), 0o755);
  writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
  if (withApp) return;

  const { name, version, type, engines, imports } = manifest;
  writeFileSync(
    join(folder, 'package.json'),
    `${JSON.stringify({ name, version, private: true, type, engines, imports }, null, 2)}\n`,
  );
  copyFileSync('LICENSE', join(folder, 'LICENSE'));
}
