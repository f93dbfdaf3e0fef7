import { posix } from 'node:path';
import { defineRule, option, quote } from '../../../src/rule-api.js';

const INCLUDE = /\b(?:include|require)(?:_once)?\b[^;]{0,300}/gi;
const LAST_PATH = /['"]([^'"]+\.php)['"][\s)]*$/;

/** What the path's fixed end may mean: from the file's folder, then from each folder above. */
function candidates(from: string, code: string): string[] {
  const tail = LAST_PATH.exec(code)?.[1];
  if (tail === undefined) return [];
  const folders = from.split('/');
  return folders
    .map((_, index) => posix.join('.', ...folders.slice(0, -1 - index), tail))
    .filter((path) => !path.startsWith('..'));
}

function declaresOwnClass(path: string, text: string): boolean {
  const name = posix.basename(path, '.php');
  const declarations = text.matchAll(
    /^[ \t]*(?:<\?php\s+)?(?:(?:abstract|final|readonly)\s+)*(?:class|interface|trait|enum)\s+(\w+)/gim,
  );
  return Array.from(declarations).some(([, declared]) => declared === name || declared.endsWith(`_${name}`));
}

export default defineRule({
  name: 'autoloaded-include',
  description:
    'Forbids including a file that is named after the class in it. The autoloader finds such a file, and a second include of it is a fatal error.',
  language: 'php',
  options: {
    exempt: option.pattern('(^|/)(vendor|include)/|autoload', 'Matches the paths that the autoloader does not cover.'),
  },
  messages: {
    needlessInclude: ({ file }: { file: string }) => `Leave ${quote(file)} to the autoloader.`,
  },
  example: {
    files: { 'src/Cart.php': '<?php\nclass Cart\n{\n}\n' },
    bad: "<?php\nrequire __DIR__ . '/src/Cart.php';\n$cart = new Cart();\n",
    good: '<?php\n$cart = new Cart();\n',
  },
  needs: {
    namedFiles: (path, text) =>
      Array.from(text.matchAll(INCLUDE), ([code]) => candidates(path, code.split('?>')[0])).flat(),
  },
  create: ({ document, path, options: { exempt }, repository: { files }, report }) => ({
    nodes: {
      include(node) {
        const target = candidates(path, document.text(node)).find((candidate) => files.has(candidate));
        if (
          !target ||
          (exempt !== '' && new RegExp(exempt, 'i').test(target)) ||
          !declaresOwnClass(target, files.get(target)!)
        )
          return;
        report({ at: node.first, id: 'needlessInclude', facts: { file: posix.basename(target) } });
      },
    },
  }),
});
