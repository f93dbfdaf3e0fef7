import { defineRule, option, quote, quoteWhole } from '../../src/rule-api.js';
import { foldersOf } from '../../src/analysis/paths.js';
import { fitsStyle, STYLE_NAMES, type StyleChoice, styleLabel, styleOption } from '../../src/analysis/names/styles.js';

export default defineRule({
  name: 'folder-name',
  description:
    'Requires one style for the names of the folders above a file, and can forbid some characters in them. Paths are then easy to guess, which matters on servers where letter case counts. Hidden folders pass.',
  language: 'text',
  options: {
    style: styleOption('any', "The style of a folder's name.", STYLE_NAMES),
    forbidden: option.pattern('', "Matches what may not appear in a folder's name."),
  },
  messages: {
    forbiddenText: ({ folderPath, found }: { folderPath: string; found: string }) =>
      `Take ${found === ' ' ? 'the space' : quote(found)} out of the name of the folder ${quoteWhole(folderPath)}.`,
    wrongStyle: ({ folderPath, style }: { folderPath: string; style: StyleChoice }) =>
      `Write the name of the folder ${quoteWhole(folderPath)} in ${styleLabel(style)}.`,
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
        if (!found && fitsStyle(folder, style)) continue;
        const folderPath = folders.slice(0, depth + 1).join('/');
        return reportFile(
          found
            ? { id: 'forbiddenText', facts: { folderPath, found } }
            : { id: 'wrongStyle', facts: { folderPath, style } },
        );
      }
    },
  }),
});
