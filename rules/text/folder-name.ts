import { defineRule, option, quote, quoteWhole } from '../../src/rule-api.js';
import { foldersOf } from '../../src/analysis/paths.js';
import { fitsStyle, STYLE_NAMES, styleLabel, styleOption } from '../../src/analysis/names/styles.js';

export default defineRule({
  name: 'folder-name',
  description:
    'Names the folders above a file in one style and keeps some characters out of their names. Hidden folders pass.',
  language: 'text',
  options: {
    style: styleOption('any', "The style of a folder's name.", STYLE_NAMES),
    forbidden: option.pattern('', "Matches what may not stand in a folder's name."),
  },
  example: {
    options: { style: 'lowercase' },
    path: 'Reports/daily.php',
    goodPath: 'reports/daily.php',
    bad: '<?php\n',
    good: '<?php\n',
  },
  create: ({ path, options: { style, forbidden }, reportFile }) => ({
    file() {
      const folders = foldersOf(path);
      for (const [depth, folder] of folders.entries()) {
        if (folder.startsWith('.')) continue;
        const found = forbidden === '' ? undefined : new RegExp(forbidden).exec(folder)?.[0];
        const subject = `the name of the folder ${quoteWhole(folders.slice(0, depth + 1).join('/'))}`;
        if (found) return reportFile(`Take ${found === ' ' ? 'the space' : quote(found)} out of ${subject}.`);
        if (!fitsStyle(folder, style)) return reportFile(`Write ${subject} in ${styleLabel(style)}.`);
      }
    },
  }),
});
