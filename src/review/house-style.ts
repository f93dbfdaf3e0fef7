import { createHash } from 'node:crypto';
import type { Config } from '../config/config.js';
import { packageFilesAmong } from '../learn/layout.js';
import type { LearnedStyle } from '../learn/learn.js';
import { readSample } from '../learn/sample.js';
import type { Tree } from '../lint/tree.js';
import type { Runner } from './tasks.js';

// One request to GitHub, and a fraction of a second.
const SAMPLE_SIZE = { files: 40, bytes: 150_000 };
const MOST_REMEMBERED = 1000;

/** By the sample's content, which few pushes to a base branch change. */
const remembered = new Map<string, LearnedStyle>();

/** The style of a repository without a configuration. Undefined if learning it went past a limit. */
export async function houseStyle(tree: Tree, config: Config, runner: Runner): Promise<LearnedStyle | undefined> {
  const layout = { packages: packageFilesAmong(await tree.list()).map((file) => ({ file })) };
  const sample = await readSample(tree, config, SAMPLE_SIZE, layout);
  const key = sample
    .reduce((hash, { path, bytes }) => hash.update(`${path}\0${bytes.length}\0`).update(bytes), createHash('sha256'))
    .update(JSON.stringify(layout))
    .digest('hex');
  if (!remembered.has(key)) {
    const style = await runner.run('learnStyle', { sample, layout });
    if ('failed' in style) return undefined;
    if (remembered.size >= MOST_REMEMBERED) remembered.delete(remembered.keys().next().value!);
    remembered.set(key, style);
  }
  return remembered.get(key);
}
