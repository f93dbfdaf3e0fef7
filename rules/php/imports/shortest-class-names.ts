import { defineRule, type NameScope, type NameUse, option, quoteWhole, replace } from '../../../src/rule-api.js';
import {
  type ClassReference,
  classReferencesOf,
  type ScopeReferences,
} from '../../../src/analysis/names/class-references.js';
import { isValidClassName } from '../../../src/analysis/names/free-names.js';
import { firstSegment, importFix, lastSegment, type NameToImport } from '../../../src/analysis/names/imports.js';

const depthOf = (name: string): number => name.split('\\').length;

/** The ways to spell a class in one namespace. */
class Spellings {
  private readonly byAlias = new Map<string, string>();
  private readonly byFullName = new Map<string, string>();
  private readonly prefix: string;

  constructor({ namespace, imports }: NameScope) {
    this.prefix = namespace && `${namespace}\\`;
    for (const { kind, alias, fullName } of imports) {
      if (kind !== 'class') continue;
      this.byAlias.set(alias.toLowerCase(), fullName);
      this.byFullName.set(fullName, alias);
    }
  }

  startsWithAlias(name: string): boolean {
    return this.byAlias.has(firstSegment(name).toLowerCase());
  }

  resolve(name: string): string {
    if (name[0] === '\\') return name.slice(1);
    const head = firstSegment(name);
    const imported = this.byAlias.get(head.toLowerCase());
    return imported ? imported + name.slice(head.length) : this.prefix + name;
  }

  needsImport(fullName: string): boolean {
    const rest = fullName.startsWith(this.prefix) ? fullName.slice(this.prefix.length) : fullName;
    return rest.includes('\\') && !this.byFullName.has(fullName);
  }

  shortest(fullName: string, globalBackslash: boolean): string {
    const rest = fullName.startsWith(this.prefix) ? fullName.slice(this.prefix.length) : undefined;
    const relative = rest === undefined || this.startsWithAlias(rest) || !canStandAlone(rest) ? undefined : rest;
    const fewest = relative === undefined ? 0 : this.prefix.length;
    for (let end = fullName.length; end > fewest; end = fullName.lastIndexOf('\\', end - 1)) {
      const alias = this.byFullName.get(fullName.slice(0, end));
      if (alias) return alias + fullName.slice(end);
    }
    return relative === undefined || (globalBackslash && this.prefix === '') ? `\\${fullName}` : relative;
  }
}

const canStandAlone = (name: string): boolean =>
  name.includes('\\') || (name.toLowerCase() !== 'resource' && isValidClassName(name));

function isChecked(node: NameUse): boolean {
  let outer = node.parent!;
  if (outer.kind === 'traitUse') return outer.traits[0] === node;
  if (outer.kind === 'traitRule') return outer.first === node.first;
  while (outer.kind.endsWith('Type')) outer = outer.parent!;
  if (outer.kind === 'arrowFunction') return outer.returnType === node;
  if (outer.kind === 'parameter' && outer.parent!.parent!.kind === 'arrowFunction')
    return outer.type?.last === node.last && !outer.byReference && !outer.variadic;
  return outer.kind === 'properties' ? outer.type?.last === node.last : outer.kind !== 'classConstants';
}

/** The classes whose short name is free. Of several that want the same one, the least deep gets it. */
function importable(
  { scope, references, declared }: ScopeReferences,
  checked: readonly ClassReference[],
  spellings: Spellings,
): Set<string> {
  const taken = new Set([...declared, ...references.map(({ name }) => firstSegment(name).toLowerCase())]);
  const wanted = checked
    .filter(({ name }) => name[0] === '\\' || (scope.namespace === '' && !spellings.startsWithAlias(name)))
    .map(({ name }) => spellings.resolve(name))
    .sort((a, b) => depthOf(a) - depthOf(b));
  const classes = new Set<string>();
  for (const fullName of wanted) {
    const short = lastSegment(fullName);
    if (taken.has(short.toLowerCase()) || spellings.startsWithAlias(short) || !canStandAlone(short)) continue;
    taken.add(short.toLowerCase());
    if (spellings.needsImport(fullName)) classes.add(fullName);
  }
  return classes;
}

export default defineRule({
  name: 'shortest-class-names',
  description:
    'Requires the shortest name for a class that the namespace and the imports allow. A class then has one spelling in a file. Left alone are the types of constants, some compound types of properties and arrow functions, and all but the first trait of a `use`.',
  language: 'php',
  options: {
    addImports: option.boolean(false, 'Also requires an import for a class of another namespace, if its name is free.'),
    globalBackslash: option.boolean(false, 'Outside any namespace, a name that is not imported starts with `\\`.'),
    allowGlobalNames: option.boolean(false, 'Allows `\\Exception` where `Exception` is imported.'),
    tags: option.list(['param', 'return', 'throws', 'var'], 'The docblock tags to check, without the `@`.'),
  },
  messages: {
    otherSpelling: ({ name, wanted }: { name: string; wanted: string }) =>
      `Write ${quoteWhole(name)} as ${quoteWhole(wanted)}.`,
    notImported: ({ name }: { name: string }) => `Import ${quoteWhole(name)}, and write its short name here.`,
  },
  fixMayChange: ['comments'],
  sameFaultAs: { notImported: ['import-required'] },
  example: {
    bad: '<?php\nuse Shop\\Cart;\n\nnew \\Shop\\Cart();\n',
    good: '<?php\nuse Shop\\Cart;\n\nnew Cart();\n',
  },
  create({ document, options, report }) {
    function check(found: ScopeReferences): void {
      const { scope, references, templates } = found;
      const spellings = new Spellings(scope);
      const checked = references.filter(
        ({ name, node, tag }) => (node ? isChecked(node) : options.tags.includes(tag!)) && !/^namespace\\/i.test(name),
      );
      const toImport = options.addImports ? importable(found, checked, spellings) : undefined;
      const pending: NameToImport[] = [];
      for (const { name, start, end, tag } of checked) {
        const isBare = !name.includes('\\');
        if (isBare && tag && templates.has(name.toLowerCase())) continue;
        const at = { start, end };
        const fullName = spellings.resolve(name);
        if (toImport?.has(fullName)) {
          pending.push({ ...at, kind: 'class', fullName });
          continue;
        }
        const wanted = spellings.shortest(fullName, options.globalBackslash);
        // Of two aliases for one class, either will do.
        const isOtherAlias = isBare && spellings.startsWithAlias(name) && wanted.toLowerCase() !== name.toLowerCase();
        if (wanted === name || isOtherAlias || (isBare && wanted[0] === '\\' && !options.globalBackslash)) continue;
        if (templates.has(wanted.toLowerCase()) || !(wanted[0] === '\\' || canStandAlone(wanted))) continue;
        if (options.allowGlobalNames && scope.namespace !== '' && wanted === fullName) continue;
        report({ at, id: 'otherSpelling', facts: { name, wanted }, fix: () => replace(at, wanted) });
      }
      for (const each of pending) {
        const fix = (): ReturnType<typeof importFix> => importFix(document, scope, each, pending);
        report({ at: each, id: 'notImported', facts: { name: each.fullName }, fix });
      }
    }
    return { file: () => classReferencesOf(document).forEach(check) };
  },
});
