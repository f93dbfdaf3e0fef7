import { defineRule, option, quote, quoteWhole } from '../../src/rule-api.js';
import { fileNameOf, stemOf } from '../../src/analysis/paths.js';
import {
  fitsStyle,
  respell,
  STYLE_NAMES,
  type StyleChoice,
  styleLabel,
  styleOption,
} from '../../src/analysis/names/styles.js';

export default defineRule({
  name: 'file-name',
  description:
    'Requires one style for file names, and can forbid some characters in them. Names are then easy to guess, which matters on servers where letter case counts. A style with capitals applies up to the first dot. Hidden files pass, and so does `index`, the name that web servers look for.',
  language: 'text',
  options: {
    style: styleOption('any', "The style of a file's name.", STYLE_NAMES),
    styleIsAdvice: option.boolean(false, 'A name in another style is never more than a warning.'),
    forbidden: option.pattern('', 'Matches what may not appear before the extension.'),
    ignore: option.pattern('', 'Matches names, with their extension, that are not checked.'),
  },
  messages: {
    forbiddenText: ({ found }: { found: string }) =>
      `Take ${found === ' ' ? 'the space' : quote(found)} out of the file's name.`,
    wrongStyle: ({ style, suggestion }: { name: string; style: StyleChoice; suggestion: string | undefined }) =>
      `Write the file's name in ${styleLabel(style)}${suggestion ? `, as ${quoteWhole(suggestion)}` : ''}.`,
  },
  example: {
    options: { style: 'kebab-case' },
    path: 'Packing_List.php',
    goodPath: 'packing-list.php',
    bad: '<?php\n',
    good: '<?php\n',
  },
  create: ({ path, options: { style, styleIsAdvice, forbidden, ignore }, reportFile }) => ({
    file() {
      const name = fileNameOf(path);
      if (name.startsWith('.') || (ignore !== '' && new RegExp(ignore).test(name))) return;
      const found = forbidden === '' ? undefined : new RegExp(forbidden).exec(stemOf(path))?.[0];
      if (found) return reportFile({ id: 'forbiddenText', facts: { found } });
      const [head, ...extensions] = name.split('.');
      const isWhole = typeof style !== 'string' || /^(?:lowercase|kebab-case|snake_case)$/.test(style);
      if (isWhole ? fitsStyle(name, style) : head === 'index' || fitsStyle(head, style)) return;
      const spelled = respell(head, style);
      const wanted = [spelled, ...extensions.map((each) => each.toLowerCase())].join('.');
      const suggestion = spelled && (!isWhole || fitsStyle(wanted, style)) ? wanted : undefined;
      reportFile({ id: 'wrongStyle', facts: { name, style, suggestion }, advisory: styleIsAdvice });
    },
  }),
});
