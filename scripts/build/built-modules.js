// The default export of a `*.built.ts` is an object of functions that take nothing and give plain data. The build calls
// them, and the program holds their results in place of the module and all that it imports.
import { createRequire } from 'node:module';
import { build } from 'esbuild';

/** Unlike JSON, it keeps `undefined` and `Infinity`. */
function literalOf(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || ['boolean', 'number', 'undefined'].includes(typeof value)) return String(value);
  if (Array.isArray(value)) return `[${value.map(literalOf)}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) throw new Error(`${value} is not plain data.`);
  return `{${Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${literalOf(each)}`)}}`;
}

export async function withResults(path) {
  const options = { bundle: true, format: 'iife', globalName: 'built', platform: 'node', write: false };
  const { outputFiles } = await build({ entryPoints: [path], ...options });
  const functions = new Function('require', `${outputFiles[0].text}\nreturn built.default;`)(createRequire(path));
  const results = Object.entries(functions).map(([name, run]) => `'${name}': () => (${literalOf(run())})`);
  return `export default { ${results} };`;
}

export const builtModules = {
  name: 'built-modules',
  setup: (plugin) =>
    plugin.onLoad({ filter: /\.built\.ts$/ }, async ({ path }) => ({ contents: await withResults(path) })),
};
