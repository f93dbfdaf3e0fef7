import { defineRule, type Node, option, quote } from '../../../src/rule-api.js';
import { builtInClass, builtInClassLoaded } from '../../../src/analysis/built-ins/built-in-classes.js';
import { builtInCalled, declaredFunctions, loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { featureTestsOf } from '../../../src/analysis/built-ins/feature-tests.js';

export default defineRule({
  name: 'optional-extensions',
  description:
    'Reports the first use of a function or a well-known class of an extension that a server may lack, unless the file tests for the extension or for one of its functions or classes, or composer.json requires it or its polyfill.',
  language: 'php',
  options: {
    assumed: option.list(
      'core ctype date dom filter hash json libxml mysql pcre random regex session simplexml spl standard tokenizer xml xmlwriter'.split(
        ' ',
      ),
      'The extensions that are taken to be there, in lower case.',
    ),
  },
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
    const check = (at: Node, extension: string, used: string, test: string): void => {
      if (settled.has(extension)) return;
      settled.add(extension);
      if (isProvidedFor(extension)) return;
      const message = `${quote(used)} needs the ${extension} extension: test for it with \`${test}()\`, or require \`ext-${extension}\` in composer.json.`;
      report({ at, message });
    };
    return {
      nodes: {
        call(node) {
          const builtIn = builtInCalled(prepared, document, node);
          if (!builtIn || settled.has(builtIn.extension) || declaredFunctions(document).has(builtIn.name)) return;
          check(node.callee, builtIn.extension, `${builtIn.name}()`, 'function_exists');
        },
        name(node) {
          const builtIn = builtInClassLoaded(document, node);
          if (builtIn) check(node, builtIn.extension, builtIn.name, 'class_exists');
        },
      },
    };
  },
});
