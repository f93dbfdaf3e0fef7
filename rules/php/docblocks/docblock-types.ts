import { defineRule, option, quoteWhole, replace, Token } from '../../../src/rule-api.js';
import { membersOf, parseDocType, typesIn } from '../../../src/analysis/comments/doc-types.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  boolean: 'bool',
  integer: 'int',
  double: 'float',
  real: 'float',
};

/** With a capital only `Boolean` counts: `Integer` and `Real` may be classes. */
const LONG_NAME = /^(?:[bB]oolean|integer|double|real)$/;

function withShortNames(text: string): string {
  const type = parseDocType(text);
  const all = type ? typesIn(type) : [];
  const classes = new Set(all.flatMap((each) => (each.kind === 'constant' ? each.parts : [])));
  return all.reduceRight(
    (result, each) =>
      each.kind === 'name' && LONG_NAME.test(each.name) && !classes.has(each)
        ? result.slice(0, each.start) + SHORT_NAMES[each.name.toLowerCase()] + result.slice(each.end)
        : result,
    text,
  );
}

function withNullLast(text: string): string {
  const type = parseDocType(text);
  // After `callable(): int`, some tools read a `|null` as part of its return type.
  if (type?.end !== text.length || /\):|\s\||\|\s/.test(text)) return text;
  const members = membersOf(type).map(({ start, end }) => text.slice(start, end));
  const index = members.findIndex((member) => member.toLowerCase() === 'null');
  return index < 0 ? text : [...members.toSpliced(index, 1), members[index]].join('|');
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
          let wanted = options.shortNames ? withShortNames(type.text) : type.text;
          if (options.nullLast) wanted = withNullLast(wanted);
          if (wanted === type.text) continue;
          const at = { start: type.start, end: type.end };
          report({ at, id: 'otherSpelling', facts: { wanted }, fix: () => replace(at, wanted) });
        }
      },
    },
  }),
});
