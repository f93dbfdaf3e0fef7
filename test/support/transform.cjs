const { readdirSync, statSync } = require('node:fs');
const { createHash } = require('node:crypto');
const { dirname, join, relative, resolve, sep } = require('node:path');
const { build, transformSync } = require('esbuild');

const OPTIONS = { format: 'esm', target: 'node20', sourcemap: 'inline', supported: { 'import-attributes': true } };

/**
 * Jest loads every module anew for each test file, and that takes seconds for a thousand of them. So an index becomes one
 * module with the rules, sniffs or fixers of its folder, unless each file's coverage is wanted.
 */
const isBundled = (path) => /[\\/](?:rules|sniffs|fixers)[\\/]index\.ts$/.test(path) && !process.env.LINEPHANT_COVERAGE;

async function bundled(index) {
  const folder = dirname(index);
  const onlyOwnFolder = (plugin) =>
    plugin.onResolve({ filter: /^\.\.\// }, ({ resolveDir, path }) => {
      const target = relative(folder, resolve(resolveDir, path)).replaceAll(sep, '/');
      return target.startsWith('../') ? { path: target, external: true } : undefined;
    });
  const { outputFiles } = await build({
    ...OPTIONS,
    entryPoints: [index],
    outdir: folder,
    bundle: true,
    packages: 'external',
    sourcesContent: false,
    write: false,
    plugins: [{ name: 'only-own-folder', setup: onlyOwnFolder }],
  });
  return { code: outputFiles[0].text };
}

const stampOf = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`);

const transform = (text, path) => transformSync(text, { ...OPTIONS, loader: 'ts', sourcefile: path });
const ownStamp = statSync(__filename).mtimeMs;

module.exports = {
  process: transform,
  processAsync: async (text, path) => (isBundled(path) ? bundled(path) : transform(text, path)),
  getCacheKey: (text, path) =>
    createHash('sha1')
      .update([ownStamp, path, text, ...(isBundled(path) ? stampOf(dirname(path)) : [])].join('\0'))
      .digest('hex'),
};
