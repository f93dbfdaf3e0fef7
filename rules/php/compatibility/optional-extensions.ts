import { defineRule, type Node, option, quote } from '../../../src/rule-api.js';
import { builtInClass, builtInClassLoaded } from '../../../src/analysis/built-ins/built-in-classes.js';
import { builtInCalled, declaredFunctions, loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

export default defineRule({
  name: 'optional-extensions',
  description:
    'Requires a test before code uses a function or a well-known class of an optional extension. On a server without the extension, the use is a fatal error. Only the first use in a file is reported, and none if composer.json requires the extension or its polyfill.',
  language: 'php',
  options: {
    assumed: option.list(
      'core ctype date dom filter hash json libxml mysql pcre random regex session simplexml spl standard tokenizer xml xmlwriter'.split(
        ' ',
      ),
      'The extensions that every server is assumed to have, in lower case.',
    ),
  },
  messages: {
    untested: ({ name, kind, extension }: { name: string; kind: 'function' | 'class'; extension: string }) =>
      `${quote(kind === 'function' ? `${name}()` : name)} needs the ${extension} extension: test for it with \`${kind}_exists()\`, or require \`ext-${extension}\` in composer.json.`,
  },
  sameFaultAs: { untested: ['deprecated-functions', 'newer-functions'] },
  example: {
    bad: '<?php\n$width = mb_strwidth($name);\n',
    good: "<?php\n$width = extension_loaded('mbstring') ? mb_strwidth($name) : strlen($name);\n",
  },
  needs: { files: () => ['composer.json'] },
  prepare: loadBuiltIns,
  create({ document, options, prepared, repository, report }) {
    const settled = new Set(options.assumed);
    const isProvidedFor = (extension: string): boolean => {
      const manifest = repository.files.get('composer.json') ?? '';
      if (manifest.includes(`"ext-${extension}"`) || manifest.includes(`polyfill-${extension}`)) return true;
      const tested = [...featureTestsOf(document).names];
      return tested.some(
        (name) => name === extension || (prepared.functions.get(name) ?? builtInClass(name))?.extension === extension,
      );
    };
    const check = (at: Node, extension: string, name: string, kind: 'function' | 'class'): void => {
      if (settled.has(extension)) return;
      settled.add(extension);
      if (!isProvidedFor(extension)) report({ at, id: 'untested', facts: { name, kind, extension } });
    };
    return {
      nodes: {
        call(node) {
          const builtIn = builtInCalled(prepared, document, node);
          if (!builtIn || settled.has(builtIn.extension) || declaredFunctions(document).has(builtIn.name)) return;
          check(node.callee, builtIn.extension, builtIn.name, 'function');
        },
        name(node) {
          const builtIn = builtInClassLoaded(document, node);
          if (builtIn) check(node, builtIn.extension, builtIn.name, 'class');
        },
      },
    };
  },
});
