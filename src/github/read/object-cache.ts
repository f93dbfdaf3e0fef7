import type { RepositoryCache } from '../../lint/tree.js';

const DEFAULT_BYTES = 32 * 1024 * 1024;
/** For the key and the bookkeeping, so that empty files fill the cache too. */
const ENTRY_BYTES = 400;
/** One large tree must not push out everything else. */
const LARGEST_SHARE = 1 / 4;

/** Keeps git's objects, or parsed configuration, from one review to the next. Those that were used longest ago make room. */
export class ObjectCache {
  readonly #entries = new Map<string, { readonly value: unknown; readonly bytes: number }>();
  readonly #mostBytes: number;
  #bytes = 0;

  constructor(mostBytes = DEFAULT_BYTES) {
    this.#mostBytes = mostBytes;
  }

  /** Knowing a hash gives no right to the content, so nothing is shared between installations or repositories. */
  of(installation: number, owner: string, repo: string): RepositoryCache {
    const prefix = `${installation} ${owner}/${repo} `;
    return {
      get: <Value>(key: string) => this.#get(prefix + key) as Value | undefined,
      set: (key, value, bytes) => this.#set(prefix + key, value, bytes + ENTRY_BYTES),
    };
  }

  #get(key: string): unknown {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }

  #set(key: string, value: unknown, bytes: number): void {
    if (bytes > this.#mostBytes * LARGEST_SHARE || this.#entries.has(key)) return;
    this.#entries.set(key, { value, bytes });
    this.#bytes += bytes;
    for (const [oldest, entry] of this.#entries) {
      if (this.#bytes <= this.#mostBytes) break;
      this.#entries.delete(oldest);
      this.#bytes -= entry.bytes;
    }
  }
}
