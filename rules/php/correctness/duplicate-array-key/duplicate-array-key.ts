import { defineRule, type NodeOf, quote, type Tokens } from '../../../../src/rule-api.js';
import { constantKey } from './constant-keys.js';

type Entry = NodeOf<'entry'>;
type Key = string | number;

interface Duplicate {
  readonly key: Key;
  /** After a negative key, PHP 8 counts on from it, and older versions from 0. */
  readonly versions: 'all' | 'before-8' | 'from-8';
}

const VERSIONS = { all: '', 'before-8': ' before PHP 8', 'from-8': ' from PHP 8 on' };

/** The items whose key an earlier one has. `lowestIndex` is the least key that an item without one can get. */
function repeatedItems(items: readonly Entry[], keys: readonly (Key | undefined)[], lowestIndex: number): Set<Entry> {
  const repeated = new Set<Entry>();
  const seen = new Set<Key>();
  let next: number | undefined;
  items.forEach((item, index) => {
    const key = item.key || item.spread ? keys[index] : Math.max(next ?? 0, lowestIndex);
    // After a key that is not known, neither is that of an item without one.
    if (key === undefined || Number.isNaN(key)) next = NaN;
    else if (seen.has(key)) repeated.add(item);
    else {
      seen.add(key);
      if (typeof key === 'number') next = Math.max(next ?? -Infinity, key + 1);
    }
  });
  return repeated;
}

const keysOf = (tokens: Tokens, items: readonly Entry[]): (Key | undefined)[] =>
  items.map(({ key }) => (key ? constantKey(tokens, key) : undefined));

export default defineRule({
  name: 'duplicate-array-key',
  description:
    'Forbids the same key twice in an array. The later value silently replaces the earlier one. It leaves alone keys with a variable, a constant or a call.',
  language: 'php',
  messages: {
    duplicate: ({ key, versions }: Duplicate) =>
      `This item replaces an earlier one with the key ${quote(typeof key === 'string' ? `'${key}'` : String(key))}${VERSIONS[versions]}. Remove one, or change its key.`,
  },
  example: {
    bad: "<?php\n$box = ['wide' => 30, 'wide' => 12];\n",
    good: "<?php\n$box = ['wide' => 30, 'high' => 12];\n",
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      array(node) {
        const items = node.items as Entry[];
        if (items.length < 2 || !items.some(({ key }) => key)) return;
        const keys = keysOf(tokens, items);
        const now = repeatedItems(items, keys, -Infinity);
        const formerly = keys.some((key) => typeof key === 'number' && key < 0) ? repeatedItems(items, keys, 0) : now;
        items.forEach((item, index) => {
          if (!now.has(item) && !formerly.has(item)) return;
          const only = now.has(item) ? 'from-8' : 'before-8';
          const versions = now.has(item) && formerly.has(item) ? 'all' : only;
          report({ at: item.key!.first, id: 'duplicate', facts: { key: keys[index]!, versions } });
        });
      },
    },
  }),
});
