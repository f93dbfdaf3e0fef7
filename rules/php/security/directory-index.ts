import { defineRule, option, quote, quoteWhole, type Repository, shared } from '../../../src/rule-api.js';
import { fileNameOf, foldersOf } from '../../../src/analysis/paths.js';

/** By the options that say what shields one: the folders that cannot be listed. */
const shieldedFolders = shared<Repository, Map<string, ReadonlySet<string>>>(() => new Map());

export default defineRule({
  name: 'directory-index',
  description:
    'Requires an index file in each folder that has files but no program that a URL may call. Without one, a web server may list the folder to visitors. The root and hidden folders are left alone.',
  language: 'text',
  aboutFolder: true,
  needs: { paths: true },
  options: {
    name: option.string('index.htm', 'The name of the index file. An `index.html` is accepted too.'),
    programs: option.pattern(
      '(?<![.](?:inc|func|class))[.]php$',
      'Matches the names of the programs that a URL may call.',
    ),
  },
  messages: {
    missingIndex: ({ file, folder }: { file: string; folder: string }) =>
      `Add an ${quote(file)} to ${quoteWhole(folder)}, so that a web server cannot list the folder.`,
  },
  example: { path: 'include/rates.inc.php', goodFiles: { 'include/index.htm': ' ' }, bad: '<?php\n', good: '<?php\n' },
  create: ({ path, repository, options, reportFile }) => ({
    file() {
      const folders = foldersOf(path);
      if (folders.length === 0 || path.split('/').some((name) => name.startsWith('.'))) return;
      const folder = folders.join('/');
      const programs = new RegExp(options.programs);
      const shields = (name: string): boolean => name === options.name || name === 'index.html' || programs.test(name);
      const [known, key] = [shieldedFolders(repository), JSON.stringify(options)];
      if (!known.has(key)) {
        const files = [...repository.paths].filter((each) => shields(fileNameOf(each)));
        known.set(key, new Set(files.map((each) => foldersOf(each).join('/'))));
      }
      if (shields(fileNameOf(path)) || known.get(key)!.has(folder)) return;
      reportFile({ id: 'missingIndex', facts: { file: options.name, folder } });
    },
  }),
});
