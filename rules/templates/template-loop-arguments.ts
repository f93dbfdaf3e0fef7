import { defineRule } from '../../src/rule-api.js';

const ARRAY = String.raw`(?:\(array\))?(?:\$\S*[\w\])]|[\w:]+\(\S*\)|\[\S*\]|\w+::\S*[\w\]]|[A-Z_][A-Z\d_]*)`;
/** What `foreach` can assign to. */
const TARGET = String.raw`(?:&?\$\w+(?:->\w+|\[[^\s\]]*\])*|list\(\S+\)|\[\S+\])`;
const ARGUMENTS = new RegExp(`^${ARRAY} (?:${TARGET}(?: |=>))?${TARGET}$`);

export default defineRule({
  name: 'template-loop-arguments',
  description:
    'Requires `{loop}` to have an array and then one variable, or two for key and value, with spaces between them. The compiler understands no other form.',
  language: 'template',
  messages: { malformed: () => 'Write `{loop $array $value}` or `{loop $array $key $value}`.' },
  example: { bad: '{loop $parcels as $parcel}{/loop}\n', good: '{loop $parcels $parcel}{/loop}\n' },
  create: ({ report }) => ({
    tag({ kind, code, braces, isClosed }) {
      if (kind !== 'loop' || !isClosed) return;
      const words = code.map(
        ({ kind: type, text, start }, index) =>
          (start > code[index - 1]?.end ? ' ' : '') + (type === 'string' ? "''" : text),
      );
      if (ARGUMENTS.test(words.join('').replace(/[{}]/g, ''))) return;
      report({ at: braces, id: 'malformed' });
    },
  }),
});
