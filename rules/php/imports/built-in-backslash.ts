import { defineRule, insert, type NameUse, option, quoteWhole, remove, symbolKind } from '../../../src/rule-api.js';
import { type BuiltIn, declaredFunctions, loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { OLD_CONSTANTS } from '../../../src/analysis/built-ins/old-constants.js';
import { makesClosure } from '../../../src/analysis/calls.js';

/** PHP compiles a call of these to something faster, if it knows that the global function is meant. */
// prettier-ignore
const OPTIMIZED = new Set([
  'array_key_exists', 'array_slice', 'assert', 'boolval', 'call_user_func', 'call_user_func_array', 'chr', 'constant',
  'count', 'define', 'defined', 'dirname', 'doubleval', 'extension_loaded', 'floatval', 'func_get_args', 'func_num_args',
  'function_exists', 'get_called_class', 'get_class', 'gettype', 'in_array', 'ini_get', 'intval', 'is_array', 'is_bool',
  'is_callable', 'is_double', 'is_float', 'is_int', 'is_integer', 'is_long', 'is_null', 'is_object', 'is_resource',
  'is_scalar', 'is_string', 'ord', 'sizeof', 'sprintf', 'strlen', 'strval',
]);

const isAlwaysThere = (builtIn: BuiltIn | undefined): boolean =>
  builtIn?.removed === 0 && /^(?:core|date|hash|json|pcre|spl|standard)$/.test(builtIn.extension);

export default defineRule({
  name: 'built-in-backslash',
  description:
    'Requires a leading backslash on the global functions or constants that you choose. PHP then need not look in the namespace first. Inside a namespace there is no fix, since the namespace may declare the same name. Imported names, and those of optional extensions, are left alone.',
  language: 'php',
  options: {
    of: option.choice(['functions', 'constants'], 'functions', 'What to check.'),
    sets: option.choices(
      ['optimized', 'built-in', 'all'],
      ['optimized'],
      'Which names take it: the functions that PHP compiles specially, all that PHP defines, or any name.',
    ),
    include: option.list([], 'More names that take it.'),
    exclude: option.list([], 'Names that do not take it.'),
    onlyInNamespaces: option.boolean(true, 'No name takes it outside a namespace.'),
    strict: option.boolean(false, 'Forbids the backslash on the other names.'),
  },
  messages: {
    missing: ({ name }: { name: string }) => `Write ${quoteWhole(`\\${name}`)}, with a backslash.`,
    unwanted: ({ name }: { name: string }) => `Write ${quoteWhole(name)} without the backslash.`,
  },
  example: { bad: '<?php\nnamespace Shop;\n\ncount($items);\n', good: '<?php\nnamespace Shop;\n\n\\count($items);\n' },
  prepare: loadBuiltIns,
  create({ document, options, prepared, report }) {
    const { names, tokens } = document;
    const ofFunctions = options.of === 'functions';
    const keyOf = (name: string): string => (ofFunctions ? name.toLowerCase() : name);
    const [included, excluded] = [options.include, options.exclude].map((list) => new Set(list.map(keyOf)));

    /** Undefined where it depends on the extensions that are installed. */
    function takesBackslash(key: string): boolean | undefined {
      if (excluded.has(key)) return false;
      if (included.has(key) || options.sets.includes('all')) return true;
      if (options.sets.includes('optimized') && OPTIMIZED.has(key)) return true;
      if (!options.sets.includes('built-in')) return false;
      const isKnown = ofFunctions
        ? isAlwaysThere(prepared.functions.get(key))
        : OLD_CONSTANTS.has(key) || isAlwaysThere(prepared.constants.get(key));
      return isKnown || undefined;
    }

    function check(node: NameUse): void {
      const isRooted = node.name[0] === '\\';
      const name = isRooted ? node.name.slice(1) : node.name;
      if (name.includes('\\') || (isRooted && !options.strict)) return;
      const { namespace, imports } = names.scopeAt(node.first);
      const isExempt = options.onlyInNamespaces && namespace === '';
      if (isExempt && !ofFunctions) return;
      const key = keyOf(name);
      if ((isExempt ? false : takesBackslash(key)) !== !isRooted) return;
      if (imports.some(({ kind, alias }) => kind === symbolKind(node) && keyOf(alias) === key)) return;
      if (ofFunctions && declaredFunctions(document).has(key)) return;
      const start = tokens.start(node.first);
      if (isRooted) report({ at: node, id: 'unwanted', facts: { name }, fix: () => remove({ start, end: start + 1 }) });
      else report({ at: node, id: 'missing', facts: { name }, fix: () => insert(start, '\\') });
    }

    if (!ofFunctions) return { inStrings: true, nodes: { constantFetch: check } };
    return {
      inStrings: true,
      nodes: {
        call(node) {
          if (node.callee.kind === 'name' && !makesClosure(document, node)) check(node.callee);
        },
      },
    };
  },
});
