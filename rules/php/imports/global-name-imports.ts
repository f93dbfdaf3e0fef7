import {
  defineRule,
  each,
  type ImportKind,
  insert,
  keyOf,
  type Option,
  option,
  quoteWhole,
  replace,
  type Span,
  symbolKind,
} from '../../../src/rule-api.js';
import { classReferencesOf } from '../../../src/analysis/names/class-references.js';
import { firstSegment, importFix, type NameToImport } from '../../../src/analysis/names/imports.js';
import { islandsOf } from '../../../src/analysis/islands.js';

const TYPED_TAG = /^(?:method|param|property(?:-read|-write)?|return|throws|type|var)$/;

interface Reference extends Span {
  readonly kind: ImportKind;
  readonly name: string;
}

const styleOption = (subject: string, initial: 'any' | 'import'): Option<'any' | 'import' | 'backslash'> =>
  option.choice(['any', 'import', 'backslash'], initial, `How global ${subject} are reached.`, { noOpinion: 'any' });

export default defineRule({
  name: 'global-name-imports',
  description:
    'Requires one way to reach global classes, functions and constants from a namespace: an import, or a leading backslash. Readers then know where to look for them. Left alone are files with markup or several namespaces, and names that an import would clash with.',
  language: 'php',
  options: {
    classes: styleOption('classes', 'import'),
    functions: styleOption('functions', 'any'),
    constants: styleOption('constants', 'any'),
  },
  messages: {
    wantsImport: ({ name }: { name: string }) => `Import ${quoteWhole(name)}, and write it without the backslash.`,
    wantsBackslash: ({ name }: { name: string }) => `Write ${quoteWhole(`\\${name}`)} in place of the imported name.`,
  },
  fixMayChange: ['comments'],
  sameFaultAs: { wantsImport: ['shortest-class-names'] },
  example: {
    bad: '<?php\nnamespace Shop;\n\nuse Pay\\Card;\n\nnew \\Exception();\n',
    good: '<?php\nnamespace Shop;\n\nuse Pay\\Card;\nuse Exception;\n\nnew Exception();\n',
  },
  create({ document, source, options, report }) {
    const [scope, another] = document.names.scopes;
    if (another || scope.namespace === '') return {};
    const { islands, hasMarkup } = islandsOf(document);
    if (hasMarkup || islands.length > 1) return {};
    const styles = { class: options.classes, function: options.functions, const: options.constants };
    const globals = scope.imports.filter(({ fullName, alias }) => fullName === alias);
    if (globals.length === 0 && !Object.values(styles).includes('import')) return {};
    const imported = new Set(globals.map(({ kind, alias }) => keyOf(kind, alias)));
    const taken = new Set(scope.imports.map(({ kind, alias }) => keyOf(kind, alias)));
    const references: Reference[] = [];

    function addClasses(): void {
      const [{ references: classes, declared }] = classReferencesOf(document);
      for (const name of declared) taken.add(keyOf('class', name));
      for (const { name, start, end, tag, isInline } of classes) {
        taken.add(keyOf('class', firstSegment(name)));
        if (!tag || (TYPED_TAG.test(tag) && !isInline && source.text[end] !== ':'))
          references.push({ kind: 'class', name, start, end });
      }
    }

    function check(): void {
      const pending: NameToImport[] = [];
      for (const { kind, name: written, ...at } of references) {
        const isRooted = written[0] === '\\';
        const name = isRooted ? written.slice(1) : written;
        if (name.includes('\\') || styles[kind] !== (isRooted ? 'import' : 'backslash')) continue;
        if (imported.has(keyOf(kind, name))) {
          if (isRooted) report({ at, id: 'wantsImport', facts: { name }, fix: () => replace(at, name) });
          else report({ at, id: 'wantsBackslash', facts: { name }, fix: () => insert(at.start, '\\') });
        } else if (isRooted && !taken.has(keyOf(kind, name))) pending.push({ ...at, kind, fullName: name });
      }
      for (const name of pending) {
        const fix = (): ReturnType<typeof importFix> => importFix(document, scope, name, pending);
        report({ at: name, id: 'wantsImport', facts: { name: name.fullName }, fix });
      }
    }

    return {
      inStrings: true,
      nodes: {
        ...each(['name', 'constantFetch'], (node) => {
          const kind = symbolKind(node);
          if (!kind || kind === 'class') return;
          references.push({ ...document.span(node), kind, name: node.name });
          taken.add(node.name.includes('\\') ? keyOf('class', firstSegment(node.name)) : keyOf(kind, node.name));
        }),
        function: ({ name }) => taken.add(keyOf('function', name.name)),
        constStatement: ({ constants }) => constants.forEach(({ name }) => taken.add(keyOf('const', name.name))),
      },
      file() {
        if (styles.class !== 'any') addClasses();
        check();
      },
    };
  },
});
