import type { Tree } from '../lint/tree.js';
import { ConfigFiles } from './config-files.js';
import { ConfigError } from './config.js';
import { folderOf, inFolder } from './folders.js';
import { isRuleset, READERS, toolFilesIn } from './readers.js';

/** For each ruleset among the paths, a usable configuration of Pint or PHP-CS-Fixer in its folder. */
export async function fixerFilesBeside(tree: Tree, paths: readonly string[]): Promise<Map<string, string>> {
  const rulesets = paths.filter(isRuleset);
  const files = new ConfigFiles(tree);
  const names = READERS.flatMap(({ fileNames }) => fileNames);
  await files.fetch(rulesets.flatMap((ruleset) => names.map((name) => inFolder(folderOf(ruleset), name))));
  const found = new Map<string, string>();
  for (const ruleset of rulesets) {
    const other = toolFilesIn(files, folderOf(ruleset)).find(({ path, reader }) => reader.read && !isRuleset(path));
    if (!other) continue;
    try {
      const config = await files.parse(other.path, other.reader.tool, other.reader.read!);
      if (!config.isUnknown) found.set(ruleset, other.path);
    } catch (error) {
      // Extending a broken file would stop the checks that the ruleset gives.
      if (!(error instanceof ConfigError)) throw error;
    }
  }
  return found;
}
