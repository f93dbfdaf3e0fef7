import { fileNameOf, foldersOf } from '../../../src/analysis/paths.js';
import {
  type FileKeys,
  defineRule,
  type NodeOf,
  parseOtherFile,
  type PhpFile,
  quoteWhole,
  type Repository,
  shared,
  visit,
} from '../../../src/rule-api.js';

/** Bounded, since it runs on any text before the limits of a check apply. */
const DECLARATION =
  /(?:^|<\?php|[;}])[ \t]{0,99}namespace(?:\s{1,99}([\w\\\x80-\uffff]{1,255}))?\s{0,99}[;{]|\b(?:class|interface|trait|enum)\s{1,99}([\w\x80-\uffff]{1,255})(?=\s{0,99}(?:[{:/#]|\bextends\b|\bimplements\b))/gim;
const SUPPRESSION = /\b\w{1,20}:(?:ignore|disable)/;

const wordsOf = (text: string): string[] => text.toLowerCase().split(/[\\_.-]/);

/** `Till` of `Till.php`, `Till.class.php` and `class-till.php`. */
const nameIn = (path: string): string[] =>
  wordsOf(fileNameOf(path).replace(/^(?:class|interface|trait|enum)[-.]|(?:\.class|\.inc)*\.\w+$/g, ''));

/** The keys are full names in lower case. */
const sameClass: FileKeys = {
  keysIn(text) {
    const keys: string[] = [];
    let prefix = '';
    for (const [, namespace, name] of text.matchAll(DECLARATION)) {
      if (name) keys.push(`${prefix}${name}`.toLowerCase());
      else prefix = namespace ? `${namespace}\\` : '';
    }
    return keys;
  },
  groupOfPath: (path) => nameIn(path).at(-1)!,
  groupOfKey: (key) => wordsOf(key).at(-1)!,
  /** How many of the last words of the name the path spells out. */
  fit(path, key) {
    const [spelled, words] = [[...foldersOf(path).flatMap(wordsOf), ...nameIn(path)], wordsOf(key)];
    let count = 0;
    while (count < words.length && spelled.at(-1 - count) === words.at(-1 - count)) count++;
    return count;
  },
};

function fullNameOf(php: PhpFile, { name, first }: NodeOf<'identifier'>): string {
  const { namespace } = php.names.scopeAt(first);
  return namespace === '' ? name : `${namespace}\\${name}`;
}

/** A duplicate that a comment excuses in one file is known, whichever file comes first here. */
function isExcused({ source, tokens }: PhpFile, { keyword }: NodeOf<'class'>): boolean {
  const line = tokens.line(keyword);
  return [Math.max(line - 1, 1), line].some((each) => SUPPRESSION.test(source.lineText(each)));
}

function classesIn(text: string): Set<string> {
  const names = new Set<string>();
  const php = /:ignoreFile\b/.test(text) ? undefined : parseOtherFile(text);
  if (!php) return names;
  visit(php.program, (node) => {
    if (node.kind === 'class' && node.name && !isExcused(php, node))
      names.add(fullNameOf(php, node.name).toLowerCase());
  });
  return names;
}

const classesByPath = shared<Repository, Map<string, Set<string>>>(() => new Map());

function earlierFileWith(repository: Repository, key: string, own: string): string | undefined {
  const known = classesByPath(repository);
  for (const path of repository.sharers?.get(key) ?? []) {
    if (path === own) break;
    if (!known.has(path)) known.set(path, classesIn(repository.files.get(path) ?? ''));
    if (known.get(path)!.has(key)) return path;
  }
  return undefined;
}

export default defineRule({
  name: 'duplicate-class',
  description:
    'Forbids a second class, interface, trait or enum of one full name. PHP stops when it loads both, and an autoloader picks either. A file is compared with the others that are being checked, and in the review of a change with up to 50 more that are named after their classes. The declaration whose path suits its name best is left alone.',
  language: 'php',
  messages: {
    inThisFile: ({ name }: { name: string }) => `Rename ${quoteWhole(name)}: this file declares it already.`,
    inOtherFile: ({ name, file }: { name: string; file: string }) =>
      `Rename ${quoteWhole(name)}: ${quoteWhole(file)} declares it too.`,
  },
  example: { bad: '<?php\nclass Till {}\nclass Till {}\n', good: '<?php\nclass Till {}\nclass Drawer {}\n' },
  needs: { compares: sameClass },
  create({ document, path, repository, report }) {
    const seen = new Set<string>();
    return {
      nodes: {
        class(node) {
          if (!node.name) return;
          const name = fullNameOf(document, node.name);
          const key = name.toLowerCase();
          const at = node.keyword;
          if (seen.has(key)) return report({ at, id: 'inThisFile', facts: { name } });
          seen.add(key);
          const file = earlierFileWith(repository, key, path);
          if (file) report({ at, id: 'inOtherFile', facts: { name, file } });
        },
      },
    };
  },
});
