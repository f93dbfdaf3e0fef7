import {
  defineRule,
  type Edit,
  type ImportKind,
  isComment,
  type NodeOf,
  option,
  quoteWhole,
} from '../../../src/rule-api.js';
import { hasDirective } from '../../../src/analysis/comments/comment-text.js';
import { importBlocks } from '../../../src/analysis/names/imports.js';
import { compareText, firstOutOfOrder, sortInPlace } from '../../../src/analysis/ordering.js';

type Item = NodeOf<'importItem'>;

/** What sorts as one: an import, or a whole group. */
interface Entry {
  readonly statement: NodeOf<'import'>;
  readonly at: Item | NodeOf<'name'>;
  readonly text: string;
}

const textOf = ({ importKind, name, alias }: Item): string =>
  `${importKind ? `${importKind} ` : ''}${name.name}${alias ? ` as ${alias.name}` : ''}`;

function entriesOf(statement: NodeOf<'import'>): Entry[] {
  const { prefix, items } = statement;
  if (!prefix) return items.map((item) => ({ statement, at: item, text: textOf(item) }));
  return [{ statement, at: prefix, text: `${prefix.name}\\{${items.map(textOf).sort().join(', ')}}` }];
}

// A space sorts before every character of a name, as the end of a segment must.
const keyOf = ({ text }: Entry): string => text.replaceAll('\\', ' ').replace('{', '');
const lengthOf = ({ statement: { importKind }, text }: Entry): number =>
  text.length + (importKind === 'class' ? 0 : importKind.length + 1);

export default defineRule({
  name: 'import-block-order',
  description:
    'Requires an order within each block of imports and each group in braces: by kind, by name, or both. An import is then easy to find. Blocks with other code between them are sorted apart, and the fix leaves comments and blank lines where they are.',
  language: 'php',
  options: {
    kinds: option.choices(['class', 'function', 'const'], [], 'The order of the kinds. If empty, they are mixed.'),
    sortBy: option.choice(['name', 'length', 'none'], 'name', 'The order within a kind.', { noOpinion: 'none' }),
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
  },
  messages: {
    notSorted: ({ name, previous }: { name: string; previous: string }) =>
      `Sort the imports: ${quoteWhole(name)} comes before ${quoteWhole(previous)}.`,
  },
  sameFaultAs: { notSorted: ['sorted-imports'] },
  example: { bad: '<?php\nuse Shop\\Till;\nuse Shop\\Cart;\n', good: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n' },
  create({ document, source, options: { kinds, sortBy, caseSensitive }, report }) {
    const { tokens } = document;
    const kindOf = ({ statement }: Entry): ImportKind => statement.importKind;
    const compareItems = (a: Item, b: Item): number => compareText(textOf(a), textOf(b), true);

    function compare(a: Entry, b: Entry): number {
      const byKind = kinds.indexOf(kindOf(a)) - kinds.indexOf(kindOf(b));
      if (byKind !== 0 || sortBy === 'none') return byKind;
      if (sortBy === 'name') return compareText(keyOf(a), keyOf(b), caseSensitive);
      return lengthOf(a) - lengthOf(b) || compareText(a.text, b.text, caseSensitive);
    }

    /** Comments stay where they are, so that a `phpcs:ignore` would then cover another import. */
    function isPinned(block: readonly NodeOf<'import'>[]): boolean {
      const [top, bottom] = [tokens.line(block[0].first), tokens.line(block.at(-1)!.last)];
      const end = tokens.next(block.at(-1)!.last);
      for (let token = tokens.previous(block[0].first) + 1; token < end; token++) {
        const isNear =
          isComment(tokens.kind(token)) && tokens.endLine(token) >= top - 1 && tokens.line(token) <= bottom;
        if (isNear && hasDirective(tokens.text(token))) return true;
      }
      return false;
    }

    function sort(block: readonly NodeOf<'import'>[], entries: readonly Entry[]): Edit[] | undefined {
      if (isPinned(block)) return undefined;
      if (entries.length === block.length) {
        return sortInPlace(source, entries, compare, ({ statement: { first, last } }) =>
          tokens.span(tokens.next(first), tokens.previous(last)),
        );
      }
      const isUniform = block.every(({ prefix, importKind }) => !prefix && importKind === block[0].importKind);
      return isUniform ? sortInPlace(source, entries, compare, ({ at }) => document.span(at)) : undefined;
    }

    function checkGroup(statement: NodeOf<'import'>): void {
      const { prefix, items } = statement;
      // Names of mixed case are in order if they are so either way.
      const found = prefix && sortBy !== 'none' && firstOutOfOrder(items, compareItems);
      if (!found || !firstOutOfOrder(items, (a, b) => compareText(textOf(a), textOf(b), caseSensitive))) return;
      report({
        at: found.item,
        id: 'notSorted',
        facts: { name: textOf(found.item), previous: textOf(found.previous) },
        fix: () =>
          isPinned([statement]) ? undefined : sortInPlace(source, items, compareItems, (item) => document.span(item)),
      });
    }

    function check(block: readonly NodeOf<'import'>[]): void {
      block.forEach(checkGroup);
      const entries = block.flatMap(entriesOf);
      const found = firstOutOfOrder(entries, compare);
      if (!found) return;
      const facts = { name: found.item.text, previous: found.previous.text };
      report({ at: found.item.at, id: 'notSorted', facts, fix: () => sort(block, entries) });
    }

    return { file: () => document.names.scopes.flatMap(importBlocks).forEach(check) };
  },
});
