// An ESLint rule that keeps imports pointing inward. It follows each path, so any spelling of an import counts.
import { isBuiltin } from 'node:module';
import { posix, relative } from 'node:path';

const LANGUAGES = ['text', 'php', 'markup'];
const ENGINE = [...LANGUAGES, 'lint'];
const CORE = [...ENGINE, 'compat', 'config', 'learn', 'review'];

/** By folder of src/: the others that it may import. One that is not listed may import all. */
const ALLOWED = {
  start: [],
  text: [],
  php: ['text'],
  markup: ['text'],
  lint: LANGUAGES,
  analysis: ['rule-api'],
  compat: [...ENGINE, 'analysis', 'config'],
  config: [...ENGINE, 'compat'],
  learn: [...ENGINE, 'config'],
  review: CORE,
  threads: CORE,
  git: CORE,
  github: [...CORE, 'jobs'],
  phpcs: [...CORE, 'git'],
  jobs: [],
  server: [...CORE, 'threads', 'github', 'jobs'],
};
const WITHOUT_IO = [...CORE, 'analysis', 'rules'];
/** Those of Node's modules that do no I/O. */
const PURE_MODULES = ['buffer', 'crypto', 'path', 'util', 'vm'];

/** A folder of src/, `rule-api` or `rules`. */
const partOf = (path) => (path.startsWith('src/') ? path.split('/')[1].replace(/\.[jt]s$/, '') : path.split('/')[0]);

/** A rule with private parts has a folder of its own, one level below its category. */
function isInOwnFolder(file) {
  const depth = /^rules\/(?:php|frameworks)\//.test(file) ? 4 : 3;
  return file.split('/').length > depth;
}

function problemInRules(file, target) {
  if (['rule-api', 'analysis'].includes(partOf(target)) || posix.basename(file) === 'index.ts') return undefined;
  const mayShare = isInOwnFolder(file) || file.startsWith('rules/presets/');
  if (mayShare && posix.dirname(target) === posix.dirname(file)) return undefined;
  return 'A rule imports only src/rule-api.ts, src/analysis and its own private parts.';
}

function problemWith(file, specifier) {
  const own = partOf(file);
  if (isBuiltin(specifier)) {
    const isPure = PURE_MODULES.includes(specifier.replace(/^node:/, '').split('/')[0]);
    return WITHOUT_IO.includes(own) && !isPure ? 'The core does no I/O: take a Tree or plain data.' : undefined;
  }
  if (/^php-parser(?:\/|$)/.test(specifier)) return own === 'php' ? undefined : 'Only src/php knows php-parser.';
  if (!specifier.startsWith('.')) return undefined;
  const target = posix.join(posix.dirname(file), specifier);
  if (own === 'rules') return problemInRules(file, target);
  const other = partOf(target);
  // It runs a repository's code, which the App never does.
  if (other === 'phpcs' && own !== 'phpcs' && file !== 'src/cli/with-flag.ts' && file.startsWith('src/'))
    return "Only the flag `--with` may start the project's own phpcs.";
  if (other === own || !ALLOWED[own] || ALLOWED[own].includes(other) || other === 'package.json') return undefined;
  if (other === 'rules' && (own === 'compat' || file === 'src/lint/catalog.ts')) return undefined;
  return `Imports point inward: src/${own} may not import ${other}.`;
}

export default {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = relative(context.cwd, context.filename).replaceAll('\\', '/');
    function check(source) {
      if (!source) return;
      const message =
        typeof source.value === 'string' ? problemWith(file, source.value) : 'Name the module as a plain string.';
      if (message) context.report({ node: source, message });
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': ({ source }) =>
        check(source),
      'CallExpression[callee.name="require"], CallExpression[callee.property.name="getBuiltinModule"]': (call) =>
        check(call.arguments[0]),
    };
  },
};
