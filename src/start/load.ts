// All that dist/linephant.js, dist/action.js and a thread's file hold. The rest is in the program's file.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.js';

/** Runs some modules and gives their exports. scripts/build/link.js writes these. */
type Chunk = (load: (id: number) => object, require: NodeJS.Require, url: string) => object;

/** The commands that an editor or a hook waits for. */
const CACHED_COMMANDS = ['check', 'fix'];

/** Runs a chunk of the program, which lies beside `loader`. */
export function load(loader: string, require: NodeJS.Require, program: string, entry: number): object {
  const filename = join(dirname(loader), program);
  const command = process.argv[2];
  const isCached = basename(loader) === 'linephant.js' && CACHED_COMMANDS.includes(command);
  const cache = isCached ? CodeCache.open(`${basename(program, '.js')}-${command}`) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: cache?.code });
  // A large library has the name of its file in place of its function.
  const chunks = script.runInThisContext() as readonly (Chunk | string)[];

  const url = pathToFileURL(filename).href;
  const loaded = new Map<number, object>();
  function loadChunk(id: number): object {
    if (!loaded.has(id)) {
      const chunk = chunks[id];
      // eslint-disable-next-line linephant/imports -- It names a file of the build, and no module of the source.
      const run = typeof chunk === 'string' ? (require(chunk) as Chunk) : chunk;
      loaded.set(id, run(loadChunk, require, url));
    }
    return loaded.get(id)!;
  }
  // By then the script also holds the functions that V8 compiled at their first call.
  if (cache) process.on('exit', () => cache.update(script, [...loaded.keys()]));
  return loadChunk(entry);
}
