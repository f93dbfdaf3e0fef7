// Lets the built program load only the rules, presets, sniffs and fixers that a run asks for.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

const INDEX = /[\\/](?:rules|presets|sniffs|fixers)[\\/]index\.ts$/;
const IMPORT = /^import (\w+) from ('.+');\n/gm;

/** esbuild gives each module of an `import()` a chunk of its own, and link.js makes `loadNow` load it on the spot. */
function withLateImports(index) {
  const paths = new Map(Array.from(index.matchAll(IMPORT), ([, variable, path]) => [variable, path]));
  return index
    .replace(IMPORT, '').replace(/\{$/gm, '{ __proto__: null,')
    .replace(/=> (\w+),$/gm, (_, name) => `=> loadNow(import(${paths.get(name)})).default,`);
}

async function defaultExportOf(path) {
  const options = { bundle: true, format: 'iife', globalName: 'loaded', platform: 'node', write: false };
  const { outputFiles } = await build({ entryPoints: [path], ...options });
  return new Function('require', `${outputFiles[0].text}\nreturn loaded.default;`)(process.getBuiltinModule);
}

let sniffsByRule;

export const lazyCatalogs = {
  name: 'lazy-catalogs',
  setup(plugin) {
    plugin.onLoad({ filter: INDEX }, ({ path }) => ({ contents: withLateImports(readFileSync(path, 'utf8')) }));
    plugin.onLoad({ filter: /[\\/]sniffs-by-rule\.ts$/ }, async ({ path }) => ({
      contents: `export default ${JSON.stringify(await (sniffsByRule ??= defaultExportOf(path)))};`,
    }));
  },
};
