// Bundles the program with its libraries, split so that a command loads only what it needs.
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { builtModules } from './built-modules.js';
import { lazyCatalogs } from './lazy-catalogs.js';
import { licencesOf } from './licences.js';
import { link } from './link.js';

const COMMON = { bundle: true, platform: 'node', target: 'node20', write: false, metafile: true, logLevel: 'warning' };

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
  const texts = new Map(['package.json', ...sources].map((path) => [path, readFileSync(path, 'utf8')]));
  const changing = sources.find((path) => /^export (?:let|var) /m.test(texts.get(path)));
  if (changing) throw new Error(`${changing}: Other chunks would not see an export change. Export a function.`);
  const workers = sources.filter((path) => path.endsWith('.worker.ts'));
  const digest = [...texts.values()].reduce((hash, text) => hash.update(text), createHash('sha256'));

  const entries = {
    linephant: 'src/cli/main.ts',
    action: 'src/action/main.ts',
    ...Object.fromEntries(workers.map((path) => [basename(path, '.ts'), path])),
  };
  const split = await build({
    ...COMMON,
    absWorkingDir: process.cwd(),
    entryPoints: entries,
    outdir: 'chunks',
    splitting: true,
    format: 'esm',
    // The second is an optional native part of a library, which does without it.
    external: [...Object.keys(manifest.dependencies), 'msgpackr-extract'],
    plugins: [lazyCatalogs, builtModules, ...(withApp ? [] : [withoutApp])],
    define: { BUILD_DIGEST: JSON.stringify(digest.digest('hex')), 'import.meta.url': '__url' },
  });
  const { program, libraries, idOf } = await link(split);
  const programFile = `program-${createHash('sha256').update(program).digest('hex').slice(0, 16)}.js`;
  const loaders = Object.keys(entries).map(async (name) => {
    const contents = `const { load } = require('./src/start/load.ts');
module.exports = load(__filename, require, '${programFile}', ${idOf(`${name}.js`)}).default;`;
    const { outputFiles } = await build({ ...COMMON, stdin: { contents, resolveDir: '.' } });
    return [`${name}.js`, `#!/usr/bin/env node\n'use strict';\n${outputFiles[0].text}`];
  });
  const thread = await build({ ...COMMON, entryPoints: ['./node_modules/tinypool/dist/entry/worker.js'] });
  const files = [
    [programFile, program],
    ...libraries,
    ...(await Promise.all(loaders)),
    // Tinypool starts its threads from this path, beside its own module.
    ['entry/worker.js', thread.outputFiles[0].text],
    ['package.json', `${JSON.stringify({ type: 'commonjs', imports: { '#dist/*': './*' } })}\n`],
    ['THIRD-PARTY-LICENSES.txt', licencesOf(Object.keys(split.metafile.inputs))],
  ];

  const outdir = join(folder, 'dist');
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(join(outdir, 'entry'), { recursive: true });
  for (const [name, text] of files) writeFileSync(join(outdir, name), text);
  chmodSync(join(folder, manifest.bin.linephant), 0o755);
  if (withApp) return;

  const { name, version, type, engines, imports } = manifest;
  writeFileSync(
    join(folder, 'package.json'),
    `${JSON.stringify({ name, version, private: true, type, engines, imports }, null, 2)}\n`,
  );
  copyFileSync('LICENSE', join(folder, 'LICENSE'));
}
