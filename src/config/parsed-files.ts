import type { RepositoryCache } from '../lint/tree.js';
import type { FileReader, TextFile } from './reader.js';

/** It reads the files that it needs one after another, and depends on nothing else. */
export type Parser<Parsed> = (file: TextFile, readFirst: FileReader) => Parsed | Promise<Parsed>;

/** What follows from the files that a parser has seen so far: it asks for more, or it is done. */
type Step<Parsed> = { readonly asks: readonly string[] } | { readonly parsed: Parsed };

/** Real configurations take 40 KB to 1.7 MB, most of it for the standards that they name. */
const BYTES = { each: 600_000, perCharacter: 4 };

function keyOf(...parts: unknown[]): string {
  // Loaded late: the command line has no such cache, and starts sooner without.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return `parsed ${createHash('sha256').update(JSON.stringify(parts)).digest('hex')}`;
}

/** A parser that keeps its results, by the hash of a file's path and text and those of each file that it refers to. */
export function withCache<Parsed>(cache: RepositoryCache, format: string, parse: Parser<Parsed>): Parser<Parsed> {
  return async (file, readFirst) => {
    const firstKey = keyOf(format, file);
    let key = firstKey;
    for (let step; (step = cache.get<Step<Parsed>>(key)); key = keyOf(key, step.asks, await readFirst(step.asks)))
      if ('parsed' in step) return step.parsed;

    key = firstKey;
    let { length } = file.text;
    let source: FileReader | undefined = readFirst;
    const parsed = await parse(file, async (asks) => {
      cache.set(key, { asks }, 2 * asks.join().length);
      const found = await source!(asks);
      key = keyOf(key, asks, found);
      length += found?.text.length ?? 0;
      return found;
    });
    // The result may hold on to its reader, which must not keep the files of a whole review alive.
    source = undefined;
    cache.set(key, { parsed }, BYTES.each + BYTES.perCharacter * length);
    return parsed;
  };
}
