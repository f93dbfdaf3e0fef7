import { defineRule, option, quoteWhole, replace } from '../../../src/rule-api.js';
import { attachedDocblock, CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import type { Docblock, DocLine } from '../../../src/analysis/comments/docblock.js';
import { longName } from '../../../src/analysis/comments/long-types.js';
import { paramRows, partOf, rowsNamed } from '../../../src/analysis/comments/tag-values.js';

const TAGS = ['param', 'return', 'var'] as const;

/** The names and `array(…)` at the start of a value, joined by `|`. */
const LEADING_UNION = /^(?:array\([^)]*\)|[\w\\[\]]+)(?:\|(?:array\([^)]*\)|[\w\\[\]]+))*/i;

/** PHP does not reserve these names. */
const MAY_BE_CLASS = /(?<!\\)\b(?:Boolean|Double|Integer|Real|Resource)\b/;

export default defineRule({
  name: 'docblock-long-types',
  description:
    'Requires `integer`, `boolean` and `float`, and lower case for built-in types, in the tags of functions and properties. One spelling can be searched for. A `@param` writes `Name|null` for `?Name`.',
  language: 'php',
  fixMayChange: ['comments'],
  options: { ...CALLABLE_OPTIONS, tags: option.choices(TAGS, TAGS, 'The tags to check.') },
  messages: {
    otherSpelling: ({ wanted }: { tag: string; wanted: string }) => `Write the type as ${quoteWhole(wanted)}.`,
  },
  example: {
    bad: '<?php\n/** @return int|Bool */\nfunction weigh() {}\n',
    good: '<?php\n/** @return integer|boolean */\nfunction weigh() {}\n',
  },
  create({ document, options, report }) {
    function check(tag: string, { start, end, text }: DocLine): void {
      const isNullable = /^\?[^()]+$/.test(text);
      const names = (isNullable ? `${text.slice(1)}|null` : text).split('|').filter(Boolean).map(longName);
      // A name that comes twice is dropped, except in a parameter's type, where brackets may hold it.
      const wanted = (tag === 'param' ? names : [...new Set(names)]).join('|');
      if (wanted === text) return;
      const at = { start, end };
      // Type checkers know `int<0, 9>` only by that name.
      const isSafe = (): boolean => !MAY_BE_CLASS.test(text) && document.source.text[end] !== '<';
      report({
        at,
        id: 'otherSpelling',
        facts: { tag, wanted },
        fix: () => (isSafe() ? replace(at, wanted) : undefined),
      });
    }

    function checkFirst(docblock: Docblock | undefined, tag: 'return' | 'var'): void {
      if (!docblock || !options.tags.includes(tag)) return;
      const [row] = rowsNamed(document, docblock, tag);
      const union = row && LEADING_UNION.exec(row.value.text)?.[0];
      if (union && row.value.text[union.length] !== '-') check(tag, partOf(row.value, 0, union.length));
    }

    const { nodes } = onAttachedCallables(document, options, (_, docblock) => {
      checkFirst(docblock, 'return');
      if (!options.tags.includes('param')) return;
      for (const { type, isComplex } of paramRows(document, docblock)) if (!isComplex) check('param', type);
    });
    return { nodes: { ...nodes, properties: (node) => checkFirst(attachedDocblock(document, node), 'var') } };
  },
});
