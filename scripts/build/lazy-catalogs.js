// Lets the built program load only the rules, presets, sniffs and fixers that a run asks for.
import { readFileSync } from 'node:fs';

const INDEX = /[\\/](?:rules|presets|sniffs|fixers)[\\/]index\.ts$/;
const IMPORT = /^import (\w+) from ('.+');\n/gm;

/** esbuild gives each module of an `import()` a chunk of its own, and link.js makes `loadNow` load it on the spot. */
function withLateImports(index) {
  const paths = new Map(Array.from(index.matchAll(IMPORT), ([, variable, path]) => [variable, path]));
  // Without a prototype, V8 does not work out a shape for each of hundreds of keys.
  return index
    .replace(IMPORT, '')
    .replace(/\{$/gm, '{ __proto__: null,')
    .replace(/=> (\w+),$/gm, (_, name) => `=> loadNow(import(${paths.get(name)})).default,`);
}

export const lazyCatalogs = {
  name: 'lazy-catalogs',
  setup: (plugin) =>
    plugin.onLoad({ filter: INDEX }, ({ path }) => ({ contents: withLateImports(readFileSync(path, 'utf8')) })),
};
