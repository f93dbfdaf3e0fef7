import { defineRule, quote } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';

export default defineRule({
  name: 'template-logic-variables',
  description:
    'Requires the variables in `{if}` and `{loop}` to be written as in PHP: without braces, and with quotes around a key. The compiler copies that code into PHP.',
  language: 'template',
  messages: {
    braced: ({ variable }: { variable: string }) =>
      `Take the braces off ${quote(variable)}: it is inside a tag already.`,
    unquotedKey: ({ key }: { key: string }) => `Put the key ${quote(key)} in single quotes.`,
  },
  example: { bad: '{if $parcel[late]}Late{/if}\n', good: "{if $parcel['late']}Late{/if}\n" },
  create: ({ report }) => ({
    tag(tag) {
      if (!isLogic(tag)) return;
      tag.code.forEach((token, index, code) => {
        const [before, after] = [code[index - 1]?.text, code[index + 1]?.text];
        if (token.kind === 'variable' && before === '{' && code[index - 2]?.text !== '->') {
          report({ at: token, id: 'braced', facts: { variable: token.text } });
        } else if (token.kind === 'word' && before === '[' && after === ']' && /[a-z]/.test(token.text)) {
          report({ at: token, id: 'unquotedKey', facts: { key: token.text } });
        }
      });
    },
  }),
});
