import { posix } from 'node:path';
import type { Tree } from '../../lint/tree.js';
import type { Remote } from '../client.js';

/**
 * A commit through the contents API, for when trees or blobs cannot be read. Every file and folder costs a call, so
 * `list` gives only the files at the root.
 */
export function contentsTree({ octokit, repository }: Remote, ref: string): Tree {
  const get = async (path: string): Promise<Awaited<ReturnType<typeof octokit.rest.repos.getContent>>['data']> =>
    (await octokit.rest.repos.getContent({ ...repository, path, ref })).data;
  const folders = new Map<string, Promise<Map<string, string>>>();

  /** The type of each entry by its path. A folder is looked up in its parent, so a 404 never passes for "no file". */
  const entriesOf = (folder: string): Promise<Map<string, string>> => {
    const list = async (): Promise<Map<string, string>> => {
      const entries = folder === '.' ? await get('') : (await typeOf(folder)) === 'dir' && (await get(folder));
      return new Map(Array.isArray(entries) ? entries.map(({ path, type }) => [path, type]) : []);
    };
    if (!folders.has(folder)) folders.set(folder, list());
    return folders.get(folder)!;
  };
  const typeOf = async (path: string): Promise<string | undefined> => (await entriesOf(posix.dirname(path))).get(path);

  return {
    list: async () => [...(await entriesOf('.'))].filter(([, type]) => type === 'file').map(([path]) => path),
    read: async (paths) => {
      const files = new Map<string, Uint8Array>();
      for (const path of paths) {
        const file = (await typeOf(path)) === 'file' && (await get(path));
        if (file && 'content' in file) files.set(path, Buffer.from(file.content, 'base64'));
      }
      return files;
    },
  };
}
