import { defineRule, quote } from '../../src/rule-api.js';
import { isLogic } from '../../src/analysis/templates/blocks.js';

export default defineRule({
  name: 'template-logic-variables',
  description:
    'Writes the variables in `{if}` and `{loop}` as in PHP: without braces around them, and with quotes around a key.',
  language: 'template',
  example: { bad: '{if $parcel[late]}Late{/if}\n', good: "{if $parcel['late']}Late{/if}\n" },
  create: ({ report }) => ({
    tag(tag) {
      if (!isLogic(tag)) return;
      tag.code.forEach((token, index, code) => {
        const [before, after] = [code[index - 1]?.text, code[index + 1]?.text];
        if (token.kind === 'variable' && before === '{' && code[index - 2]?.text !== '->') {
          report({ at: token, message: `Take the braces off ${quote(token.text)}: it is inside a tag already.` });
        } else if (token.kind === 'word' && before === '[' && after === ']' && /[a-z]/.test(token.text)) {
          report({ at: token, message: `Put the key ${quote(token.text)} in single quotes.` });
        }
      });
    },
  }),
});
