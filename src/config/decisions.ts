import type { RuleSet } from '../lint/rule-set.js';
import type { ConfigBlock, ToolFile } from './blocks.js';
import { ConfigError, type RuleOrigin, type Skip } from './config.js';
import type { FilePhpVersion } from './file-php-version.js';
import { exclusionOf, type FileFilters, phpExtensionsAt, toolsAt, toolsLeavingOut } from './file-selection.js';
import type { Guide, RuleGroup } from './parts.js';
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
  /** The guides of those blocks that do not apply to it. */
  readonly leftOut?: readonly Guide[];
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
    const hasExtension = extensions.some((extension) => path.endsWith(`.${extension}`));
    const isIncluded = (): boolean => sources.isIncluded(path);
    const readsAsPhp = (tool: ToolFile): boolean => (tool.readsAsPhp?.(path) ?? hasExtension) || isIncluded();
    const isPhp = hasExtension || isIncluded() || toolsAt(path, covering).some(readsAsPhp);
    const { problem, packageFile } = phpBlockOf(blocks) ?? {};
    if (problem && isPhp) return { skip: brokenPackage(packageFile!, problem), blocks };
    const php = sources.phpVersionOf(path, covering);
    const leftOut = toolsLeavingOut(path, blocks, sources, readsAsPhp);
    const ruleSet = resolve({ path, blocks, leftOut, isPhp, phpVersion: php.version });
    return ruleSet ? { ruleSet, blocks, leftOut, isPhp, php } : { skip: withoutRules(isPhp, extensions), blocks };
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
  { blocks, leftOut = [], ruleSet, isPhp = false }: Decision,
  path: string,
  rule: string,
  codes: readonly string[],
): RuleOrigin | undefined {
  if (!ruleSet) return undefined;
  const naming = blocks.findLast(({ choices }) => choices.some((choice) => choice.rule === rule));
  if (naming) return naming.originOf?.(rule);
  const partsOf = (guide: Guide): readonly RuleGroup[] => guide.partsFor(withinRoot(path), isPhp);
  const asking = blocks
    .flatMap(({ guides }) => guides)
    .filter((guide) => !leftOut.includes(guide))
    .filter((guide) => partsOf(guide).some(({ choices }) => choices.some((choice) => choice.rule === rule)));
  // Of two tools that use the rule, only one may have made the finding.
  const isOwnCode = (part: RuleGroup): boolean =>
    Object.keys(part.codes ?? {}).some((name) => codes.some((code) => `${code}.`.startsWith(`${name}.`)));
  const last = asking.at(-1);
  const ofOtherTool = asking.findLast((guide) => guide.tool !== last?.tool && partsOf(guide).some(isOwnCode));
  return (last && ofOtherTool && !partsOf(last).some(isOwnCode) && last.tool ? ofOtherTool : last)?.originOf(
    rule,
    codes,
  );
}
