import { defineRule, option, quote } from '../../../src/rule-api.js';
import { type English, loadEnglish } from '../../../src/analysis/names/english.js';
import { fileNameOf } from '../../../src/analysis/paths.js';

/** Rare in prose, and common as the name of a library. */
const LIBRARY_WORDS = `
  ajax api auth benchmark breadcrumb browser cache captcha csv db download encrypt encryption export ftp gallery helper
  html http json loader logger login mailer markdown newsletter pagination parser pdf redirect request router rss
  sitemap sms smtp thumbnail upload uri validation validator zip
`.split(/\s+/);

const isCommon = (english: English, word: string): boolean =>
  english.isEverydayWord(word.toLowerCase()) || LIBRARY_WORDS.includes(word.toLowerCase());

export default defineRule({
  name: 'common-word-name',
  description:
    'Requires a prefix on a class outside any namespace whose whole name is one common word. Another library may declare the same name, and PHP cannot load both. Controllers pass, since their names appear in URLs.',
  language: 'php',
  heuristic: true,
  options: { files: option.pattern('', 'Matches names of files whose first group must be no common word either.') },
  messages: {
    commonClassName: ({ word }: { word: string }) =>
      `Give ${quote(word)} a prefix of your own: others may use this common word.`,
    commonFileName: ({ word }: { word: string }) =>
      `Give ${quote(word)} in the file's name a prefix of your own: others may use this common word.`,
  },
  example: { bad: '<?php\nclass Calendar {}\n', good: '<?php\nclass Harbor_calendar {}\n' },
  prepare: loadEnglish,
  create: ({ document, path, options, prepared: english, report, reportFile }) => ({
    nodes: {
      class({ name, first, extends: [parent] }) {
        if (!name || !isCommon(english, name.name) || /controller$/i.test(parent?.name ?? '')) return;
        if (document.names.scopeAt(first).namespace !== '') return;
        report({
          at: name,
          id: 'commonClassName',
          facts: { word: name.name },
        });
      },
    },
    file() {
      const word = new RegExp(options.files).exec(fileNameOf(path))?.[1];
      if (!word || !isCommon(english, word)) return;
      reportFile({ id: 'commonFileName', facts: { word } });
    },
  }),
});
