/** What one repository of one installation has in the cache. A key must name something that cannot change. */
export interface RepositoryCache {
  get<Value>(key: string): Value | undefined;
  /** `bytes` is the memory that the value holds. */
  set(key: string, value: unknown, bytes: number): void;
}

/** The files of a repository at one moment: a commit, the index or the work tree. Paths start at the root, with `/`. */
export interface Tree {
  /** Reads many files at once, as each call may cost a request. What is missing or no regular file is left out. */
  read(paths: readonly string[]): Promise<Map<string, Uint8Array>>;
  /** Every regular file. Where that saves time, it may leave out those that are not `wanted`. */
  list(wanted?: (path: string) => boolean): Promise<readonly string[]>;
  /** For parsed configuration, where the process outlives the tree. */
  readonly configCache?: RepositoryCache;
}

export function treeOf(files: Readonly<Record<string, string | Uint8Array>>): Tree {
  const bytesOf = (content: string | Uint8Array): Uint8Array =>
    typeof content === 'string' ? Buffer.from(content) : content;
  return {
    read: async (paths) =>
      new Map(paths.filter((path) => Object.hasOwn(files, path)).map((path) => [path, bytesOf(files[path])])),
    list: async () => Object.keys(files),
  };
}
