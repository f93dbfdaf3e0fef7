import type { RuleSet } from '../lint/rule-set.js';
import type { ConfigBlock } from './blocks.js';
import { ConfigError, type RuleOrigin, type Skip } from './config.js';
import type { FilePhpVersion } from './file-php-version.js';
import { exclusionOf, type FileFilters, phpExtensionsAt } from './file-selection.js';
import type { PathTest } from './patterns.js';
import { ruleSetResolver } from './resolver.js';
import { CONFIG_PATH } from './schema.js';

export interface DecisionSources extends FileFilters {
  readonly blocks: readonly ConfigBlock[];
  /** From `--preset`. It replaces the blocks' rules, and leaves their choice of files and of PHP. */
  readonly preset: ConfigBlock | undefined;
  readonly isIncluded: PathTest;
  readonly tabWidth: number | undefined;
  phpVersionOf(path: string, blocks: readonly ConfigBlock[]): FilePhpVersion;
}

/** What the configuration says of one file. It has either a `ruleSet` or a `skip`. */
export interface Decision {
  readonly ruleSet?: RuleSet;
  readonly skip?: Skip;
  /** Those whose rules it gets. */
  readonly blocks: readonly ConfigBlock[];
  readonly isPhp?: boolean;
  readonly php?: FilePhpVersion;
}

/** Globs know nothing above the root. */
const withinRoot = (path: string): string => path.replace(/^(?:\.\.\/)+/, '');

/** The block whose presets and rulesets a PHP file gets. */
export const phpBlockOf = (blocks: readonly ConfigBlock[]): ConfigBlock | undefined =>
  blocks.findLast(({ guides, problem }) => problem || guides.some(({ languages }) => languages.includes('php')));

/** Decides once for each file. */
export function decider(sources: DecisionSources): (path: string) => Decision {
  const resolve = ruleSetResolver(sources.tabWidth);
  const decisions = new Map<string, Decision>();

  const decide = (path: string, covering: readonly ConfigBlock[]): Decision => {
    const blocks = sources.preset ? [sources.preset] : covering;
    const skip = exclusionOf(path, covering, sources);
    if (skip) return { skip, blocks };
    const extensions = phpExtensionsAt(path, covering, sources.preset !== undefined);
    const isPhp = extensions.some((extension) => path.endsWith(`.${extension}`)) || sources.isIncluded(path);
    const { problem, packageFile } = phpBlockOf(blocks) ?? {};
    if (problem && isPhp) return { skip: brokenPackage(packageFile!, problem), blocks };
    const php = sources.phpVersionOf(path, covering);
    const ruleSet = resolve({ path, blocks, isPhp, phpVersion: php.version });
    return ruleSet ? { ruleSet, blocks, isPhp, php } : { skip: withoutRules(isPhp, extensions), blocks };
  };

  /** A pattern that does not finish shows only when it meets a path. */
  const decideOrBlamePackage = (path: string, covering: readonly ConfigBlock[]): Decision => {
    try {
      return decide(path, covering);
    } catch (error) {
      const block = covering.findLast(({ packageFile, problem }) => packageFile && !problem);
      if (!(error instanceof ConfigError) || !block || sources.preset) throw error;
      block.problem = `${block.packageFile}: ${error.message}`;
      return decideOrBlamePackage(path, covering);
    }
  };

  return (given) => {
    if (!decisions.has(given)) {
      const path = withinRoot(given);
      const covering = sources.blocks.filter(({ covers }) => covers(path));
      decisions.set(given, decideOrBlamePackage(path, covering));
    }
    return decisions.get(given)!;
  };
}

function brokenPackage(file: string, problem: string): Skip {
  const outcome = `The PHP files under ${file} are not checked: repair it, or list them under \`ignore\` in ${CONFIG_PATH}.`;
  return { cause: 'broken', file, message: `${problem.replace(/\.?$/, '.')} ${outcome}` };
}

function withoutRules(isPhp: boolean, extensions: readonly string[]): Skip {
  if (isPhp) return { cause: 'no-rules', message: 'The configuration has no rules for it.' };
  const endings = extensions.map((extension) => `.${extension}`).join(', ');
  const message = `Its name does not end in a PHP extension (${endings}). To check it as PHP, list it under \`include\` in ${CONFIG_PATH}.`;
  return { cause: 'file-type', message };
}

export function originIn(
  { blocks, ruleSet, isPhp = false }: Decision,
  path: string,
  rule: string,
  codes: readonly string[],
): RuleOrigin | undefined {
  if (!ruleSet) return undefined;
  const naming = blocks.findLast(({ choices }) => choices.some((choice) => choice.rule === rule));
  if (naming) return naming.originOf?.(rule);
  return blocks
    .flatMap(({ guides }) => guides)
    .findLast((guide) =>
      guide.partsFor(withinRoot(path), isPhp).some(({ choices }) => choices.some((choice) => choice.rule === rule)),
    )
    ?.originOf(rule, codes);
}
