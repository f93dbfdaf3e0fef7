import { defineRule, option, quote, quoteWhole } from '../../src/rule-api.js';
import { fileNameOf, stemOf } from '../../src/analysis/paths.js';
import { fitsStyle, respell, STYLE_NAMES, styleLabel, styleOption } from '../../src/analysis/names/styles.js';

const SNIFF = 'Generic.Files.LowercasedFilename';

export default defineRule({
  name: 'file-name',
  description:
    'Names files in one style and keeps some characters out of their names. A style with capitals applies up to the ' +
    'first dot. Hidden files pass, and so does `index`, the name that web servers look for.',
  language: 'text',
  options: {
    style: styleOption('any', "The style of a file's name.", STYLE_NAMES),
    styleIsAdvice: option.boolean(false, 'A name in another style is never more than a warning.'),
    forbidden: option.pattern('', 'Matches what may not stand before the extension.'),
    ignore: option.pattern('', 'Matches names, with their extension, that are not checked.'),
  },
  example: {
    options: { style: 'kebab-case' },
    path: 'Packing_List.php',
    goodPath: 'packing-list.php',
    bad: '<?php\n',
    good: '<?php\n',
  },
  phpcs: { [SNIFF]: { options: { style: 'lowercase' } } },
  create: ({ path, options: { style, styleIsAdvice, forbidden, ignore }, reportFile }) => ({
    file() {
      const name = fileNameOf(path);
      if (name.startsWith('.') || (ignore !== '' && new RegExp(ignore).test(name))) return;
      const found = forbidden === '' ? undefined : new RegExp(forbidden).exec(stemOf(path))?.[0];
      if (found) return reportFile(`Take ${found === ' ' ? 'the space' : quote(found)} out of the file's name.`);
      const [head, ...extensions] = name.split('.');
      const isWhole = typeof style !== 'string' || /^(?:lowercase|kebab-case|snake_case)$/.test(style);
      if (isWhole ? fitsStyle(name, style) : head === 'index' || fitsStyle(head, style)) return;
      const spelled = respell(head, style);
      const wanted = [spelled, ...extensions.map((each) => each.toLowerCase())].join('.');
      const example = spelled && (!isWhole || fitsStyle(wanted, style)) ? `, as ${quoteWhole(wanted)}` : '';
      const code = /[A-Z]/.test(name) ? `${SNIFF}.NotFound` : undefined;
      reportFile(`Write the file's name in ${styleLabel(style)}${example}.`, code, styleIsAdvice);
    },
  }),
});
