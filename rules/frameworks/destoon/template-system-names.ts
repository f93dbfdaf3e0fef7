import { type CodeToken, defineRule, option, quote } from '../../../src/rule-api.js';

/** The `b` of `[a][b]`, in lower case and without quotes. */
function secondKey(code: readonly CodeToken[], index: number): string {
  if (code[index]?.text !== '[') return '';
  let depth = 0;
  do depth += Number(code[index].text === '[') - Number(code[index].text === ']');
  while (++index < code.length && depth > 0);
  return code[index]?.text === '[' ? (code[index + 1]?.text.replace(/['"]/g, '').toLowerCase() ?? '') : '';
}

export default defineRule({
  name: 'template-system-names',
  description:
    "Requires Destoon's constants and arrays to be written in capitals. Written otherwise, a constant is printed as plain text and an array is empty.",
  language: 'template',
  options: {
    constants: option.list(['DT_PATH', 'DT_SKIN', 'DT_STATIC', 'DT_ROOT', 'DT_CHARSET'], 'The constants.'),
    arrays: option.list(['MODULE', 'CATEGORY'], 'The arrays, without their `$`.'),
    keys: option.list(
      ['name', 'catname', 'linkurl'],
      'The keys that, after an id, tell such an array from a variable of the same name.',
    ),
  },
  messages: {
    notUpperCase: ({ name }: { name: string }) => `Write ${quote(name)} in capitals.`,
  },
  example: { bad: '<a href="{dt_path}">Home</a>\n', good: '<a href="{DT_PATH}">Home</a>\n' },
  create: ({ options: { constants, arrays, keys }, report }) => ({
    tag({ kind, code }) {
      code.forEach((token, index) => {
        const name = token.text.toUpperCase();
        if (name === token.text) return;
        const isSystemName =
          token.kind === 'variable'
            ? arrays.includes(name.slice(1)) && keys.includes(secondKey(code, index + 1))
            : kind === 'constant' && constants.includes(name);
        if (isSystemName) report({ at: token, id: 'notUpperCase', facts: { name } });
      });
    },
  }),
});
