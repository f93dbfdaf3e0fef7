import type { Tree } from '../lint/tree.js';
import { configText, MAX_CONFIG_BYTES } from './config-text.js';
import { type Parser, withCache } from './parsed-files.js';
import type { FileReader } from './reader.js';

/** The files that a configuration is made of. Each is fetched once, and as many as possible in one read. */
export class ConfigFiles {
  private readonly contents = new Map<string, Uint8Array | undefined>();

  constructor(private readonly tree: Tree) {}

  async fetch(paths: readonly string[]): Promise<void> {
    const wanted = [...new Set(paths)].filter((path) => !this.contents.has(path));
    if (wanted.length === 0) return;
    const found = await this.tree.read(wanted);
    for (const path of wanted) this.contents.set(path, found.get(path));
  }

  has(path: string): boolean {
    return this.contents.get(path) !== undefined;
  }

  /** @throws ConfigError, for a file over the limit. */
  text(path: string): string {
    return configText(path, this.contents.get(path)!);
  }

  /** For a file that must not stop a run: as much as the limit allows. */
  textWithinLimit(path: string): string {
    return configText(path, this.contents.get(path)!.subarray(0, MAX_CONFIG_BYTES));
  }

  /** Adds each further path that the parser asks for to `lookedFor`. */
  async parse<Parsed>(path: string, format: string, parse: Parser<Parsed>, lookedFor: string[] = []): Promise<Parsed> {
    const cache = this.tree.configCache;
    return (cache ? withCache(cache, format, parse) : parse)({ path, text: this.text(path) }, this.reader(lookedFor));
  }

  private reader(lookedFor: string[]): FileReader {
    return async (paths) => {
      lookedFor.push(...paths);
      await this.fetch(paths);
      const path = paths.find((each) => this.has(each));
      return path === undefined ? undefined : { path, text: this.text(path) };
    };
  }
}
