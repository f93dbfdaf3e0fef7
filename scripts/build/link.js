// Turns the ES modules that esbuild splits the program into, its chunks, into the functions that src/start/load.ts runs.
// Node loads ES modules one file at a time, cannot load one in the middle of a call, and keeps none of their code.
import { basename } from 'node:path';
import { transform } from 'esbuild';
import { LIBRARIES_OF_A_CHECK } from './libraries.js';

const IMPORT = /^import (?:([\w$\s,*{}]+) from )?"([^"]+)";$/gm;
const DYNAMIC_IMPORT = /(loadNow\()?\bimport\((?:\s|\/\*.*?\*\/)*"([^"]+)"\s*\)/g;
const EXPORT = /^export \{([\w$\s,]+)\};$/m;

const pairsIn = (list) => list.split(',').map((item) => item.trim().split(' as '));

/** `a, { b as c }` and `* as d` as declarations. What is no chunk is a CommonJS module, and so its own default. */
function declarationsFor(clause, module) {
  const whole = /^(?:\* as )?([\w$]+)/.exec(clause)?.[1];
  const named = /\{([^}]+)\}/.exec(clause)?.[1];
  const keys = named && pairsIn(named).map((pair) => pair.join(': '));
  return [whole, keys && `{ ${keys} }`].flatMap((target) => (target ? `const ${target} = ${module};` : []));
}

/**
 * An import becomes a constant, so no module may assign to one of its exports later.
 * @param chunks By file name: the `id`, and whether it `hasEffects` besides defining its exports.
 */
function functionOf(code, importedPaths, chunks) {
  const chunkAt = (path) => (path.startsWith('./') ? chunks.get(basename(path)) : undefined);
  const imports = [];
  let exports = [];
  const body = code
    .replace(/^#!.*/, '')
    .replace(IMPORT, (statement, clause, path) => {
      if (!importedPaths.has(basename(path))) return statement;
      const chunk = chunkAt(path);
      const module = chunk ? `__load(${chunk.id})` : `require("${path}")`;
      if (clause) imports.push(...declarationsFor(clause, module));
      else if (chunk?.hasEffects ?? true) imports.push(`${module};`);
      return '';
    })
    .replace(DYNAMIC_IMPORT, (call, isNow, path) => {
      if (!importedPaths.has(basename(path))) return call;
      const chunk = chunkAt(path);
      if (isNow) return `(__load(${chunk.id})`;
      const module = chunk ? `__load(${chunk.id})` : `({ ...require("${path}"), default: require("${path}") })`;
      return `Promise.resolve().then(() => ${module})`;
    })
    .replace(/^export default (require_[\w$]+\(\));$/m, (_, value) => {
      exports = [[value, 'default']];
      return '';
    })
    .replace(EXPORT, (_, list) => {
      exports = pairsIn(list);
      return '';
    });
  const late = exports.find(([local]) => local.startsWith('init_'));
  if (late) throw new Error(`${late[0]} would assign to exports after other chunks have read them.`);
  const exported = exports.map(([local, name = local]) => `${name}: ${local}`);
  // V8 makes an object without a prototype a plain table, which is quicker than working out its shape.
  return `function (__load, require, __url) {'use strict';\n${imports.join('\n')}\n${body}\nreturn { __proto__: null, ${exported} };\n}`;
}

/** ASCII is read several times as fast. esbuild leaves other characters only in patterns, also those of `String.raw`. */
const asAscii = (code) =>
  code.replace(/[\x80-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Every run reads the whole program, so the libraries that a check of PHP does without get files of their own. */
export async function link({ outputFiles, metafile }) {
  const codeOf = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const outputs = Object.entries(metafile.outputs).map(([path, { inputs, imports }], id) => {
    const packages = Object.keys(inputs).flatMap((input) => /.*node_modules\/([^/]+)/.exec(input)?.[1] ?? []);
    const isApart = packages.some((name) => !LIBRARIES_OF_A_CHECK.includes(name));
    const imported = new Set(imports.map((each) => basename(each.path)));
    return { id, name: basename(path), imported, isApart, hasEffects: packages.length > 0 };
  });
  const chunks = new Map(outputs.map((chunk) => [chunk.name, chunk]));
  const libraries = [];
  const list = outputs.map(({ name, imported, isApart }) => {
    const code = functionOf(codeOf.get(name), imported, chunks);
    if (!isApart) return code;
    libraries.push([name, `module.exports = ${code};\n`]);
    return JSON.stringify(`./${name}`);
  });
  const { code } = await transform(`[${list.join(',\n')}];`, { minifyWhitespace: true, lineLimit: 500 });
  return { program: asAscii(code), libraries, idOf: (name) => chunks.get(name).id };
}
