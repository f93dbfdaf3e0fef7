import type { RepositoryCache } from '../lint/tree.js';
import type { FileReader, TextFile } from './reader.js';

/** It reads the files that it needs one after another, and depends on nothing else. Nothing is kept if a read fails. */
export type Parser<Parsed> = (file: TextFile, readFirst: FileReader) => Parsed | Promise<Parsed>;

/** What follows from the files that a parser has seen so far: it asks for more, or it is done. */
type Step<Parsed> = { readonly asks: readonly string[] } | { readonly parsed: Parsed };

/** Real configurations take 40 KB to 1.7 MB, most of it for the standards that they name. */
const BYTES = { each: 1_000_000, perCharacter: 4 };

function keyOf(...parts: unknown[]): string {
  // Loaded late: the command line has no such cache, and starts sooner without.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return `parsed ${createHash('sha256').update(JSON.stringify(parts)).digest('hex')}`;
}

/** Follows the steps of an earlier parse for as long as the files are the same. */
async function replay<Parsed>(
  cache: RepositoryCache,
  key: string,
  readFirst: FileReader,
): Promise<Step<Parsed> | undefined> {
  const step = cache.get<Step<Parsed>>(key);
  return step && 'asks' in step ? replay(cache, keyOf(key, step.asks, await readFirst(step.asks)), readFirst) : step;
}

/** A parser that keeps its results, by the hash of a file's path and text and those of each file that it refers to. */
export function withCache<Parsed>(cache: RepositoryCache, format: string, parse: Parser<Parsed>): Parser<Parsed> {
  return async (file, readFirst) => {
    let key = keyOf(format, file);
    // Whether a file that cannot be read is an error is for the parser to say.
    const known = await replay<Parsed>(cache, key, readFirst).catch(() => undefined);
    if (known && 'parsed' in known) return known.parsed;

    const steps = new Map<string, Step<Parsed>>();
    let { length } = file.text;
    let failedReads = 0;
    let source: FileReader | undefined = readFirst;
    const parsed = await parse(file, async (asks) => {
      steps.set(key, { asks });
      const found = await source!(asks).catch((error: unknown) => {
        failedReads++;
        throw error;
      });
      key = keyOf(key, asks, found);
      length += found?.text.length ?? 0;
      return found;
    });
    // The result may hold on to its reader, which must not keep the files of a whole review alive.
    source = undefined;
    if (failedReads > 0) return parsed;
    for (const [before, step] of steps) cache.set(before, step, 2 * JSON.stringify(step).length);
    cache.set(key, { parsed }, BYTES.each + BYTES.perCharacter * length);
    return parsed;
  };
}
