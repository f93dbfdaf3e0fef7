import { defineRule } from '../../src/rule-api.js';

/** One character of several bytes, as RFC 3629 has them, or else a stray byte. */
const HIGH_BYTES =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}|([\x80-\xFF])/g;

export default defineRule({
  name: 'utf8-encoding',
  description:
    'Requires files to be saved as UTF-8. Text in another encoding shows as wrong characters in editors and browsers. Only the first invalid byte is reported. There is no fix, since the bytes do not tell their encoding.',
  language: 'text',
  messages: { invalidByte: () => 'Save the file as UTF-8: this byte is of another encoding.' },
  example: { bad: "<?php\necho 'Tromsø';\n", good: "<?php\necho 'Tromsø';\n", badEncoding: 'latin1' },
  create: ({ source, report }) => ({
    file() {
      if (source.encoding !== 'latin1') return;
      // What follows `__halt_compiler();` is data.
      const [code] = source.text.split(/^__halt_compiler\s*\(\s*\)/im, 1);
      for (const { 1: stray, index } of code.matchAll(HIGH_BYTES)) {
        if (!stray) continue;
        report({
          at: { start: index, end: index + 1 },
          id: 'invalidByte',
        });
        return;
      }
    },
  }),
});
