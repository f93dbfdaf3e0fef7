import { defineRule, option, quoteWhole, replace, Token } from '../../../src/rule-api.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  boolean: 'bool',
  integer: 'int',
  double: 'float',
  real: 'float',
};

/** With a capital only `Boolean` counts: `Integer` and `Real` may be classes. A word before a colon is an array's key. */
const LONG_NAME = /(?<![\w\\$'":-])(?:[bB]oolean|integer|double|real)(?![\w\\'"-]|\??:)/g;

function withNullLast(type: string): string {
  const members: string[] = [''];
  let depth = 0;
  for (const character of type) {
    if ('<({['.includes(character)) depth++;
    else if ('>)}]'.includes(character)) depth--;
    if (character === '|' && depth === 0) members.push('');
    else members[members.length - 1] += character;
  }
  const index = members.findIndex((member) => member.toLowerCase() === 'null');
  // After `callable(): int`, a `|null` would be read as part of its return type.
  if (index < 0 || /\):|\s\||\|\s/.test(type)) return type;
  return [...members.toSpliced(index, 1), members[index]].join('|');
}

export default defineRule({
  name: 'docblock-types',
  description:
    'Requires one spelling for the types in docblocks. They then match the types in code, and can be searched for.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    shortNames: option.boolean(true, 'Requires `bool`, `int` and `float`, as in code.'),
    nullLast: option.boolean(false, 'Requires `null` at the end of a union.'),
  },
  messages: { otherSpelling: ({ wanted }: { wanted: string }) => `Write the type as ${quoteWhole(wanted)}.` },
  example: { bad: '<?php\n/** @var integer[] $weights */\n', good: '<?php\n/** @var int[] $weights */\n' },
  create: ({ document, options, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        if (!/oolean|integer|double|real|null\|/i.test(document.tokens.text(token))) return;
        for (const { type } of docblockAt(document, token).tags) {
          if (!type || type.text.includes('\n')) continue;
          let wanted = options.shortNames
            ? type.text.replace(LONG_NAME, (name) => SHORT_NAMES[name.toLowerCase()])
            : type.text;
          if (options.nullLast) wanted = withNullLast(wanted);
          if (wanted === type.text) continue;
          const at = { start: type.start, end: type.end };
          report({ at, id: 'otherSpelling', facts: { wanted }, fix: () => replace(at, wanted) });
        }
      },
    },
  }),
});
