import { posix } from 'node:path';
import { NEWEST_PHP } from '../lint/rule-set.js';
import type { Tree } from '../lint/tree.js';
import { quote } from '../text/quote.js';
import { configText } from './config-text.js';
import { type Config, ConfigError } from './config.js';
import { attributeFilesFor, generatedTest } from './generated.js';
import { choicesOf, type Guide } from './parts.js';
import { globsTest, type PathTest } from './patterns.js';
import { composerPhpVersion, oldestVersionIn } from './php-version.js';
import { guideOf, presetNamed } from './presets.js';
import type { ToolConfig } from './reader.js';
import { type Block, ruleSetResolver } from './resolver.js';
import { CONFIG_PATH, type ConfigFile, DEFAULT_PRESET, DEFAULT_REVIEW, listOf, type RuleBlock } from './schema.js';

export const RULESET_PATHS = ['.phpcs.xml', 'phpcs.xml', '.phpcs.xml.dist', 'phpcs.xml.dist'];
const CONFIG_PATHS = [CONFIG_PATH, ...RULESET_PATHS];
const MISPLACED_PATHS = ['.github/linephant.yaml', 'linephant.yml', '.linephant.yml'];
const PHP_EXTENSIONS = ['php', 'inc', 'phtml'];
const PHPCS_EXTENSIONS = ['php', 'inc'];
const ALWAYS_SKIPPED = /(?:^|\/)(?:vendor|node_modules)\/|\.blade\.php$/;

export interface LoadOptions {
  /** Replaces the rules of the configuration. Several are separated by commas. */
  readonly preset?: string;
  /** The files that will be asked about, so that the .gitattributes above them are read. */
  readonly paths?: readonly string[];
  /** The user named the paths, which takes the place of a ruleset's `<file>` elements. */
  readonly named?: boolean;
}

/** @throws ConfigError, as may `ruleSetFor`, for a pattern that does not finish. */
export async function loadConfig(tree: Tree, { preset, paths = [], named = false }: LoadOptions = {}): Promise<Config> {
  const attributeFiles = attributeFilesFor(paths);
  const files = await tree.read([...CONFIG_PATHS, ...MISPLACED_PATHS, 'composer.json', ...attributeFiles]);
  const textOf = (path: string): string | undefined =>
    files.has(path) ? configText(path, files.get(path)!) : undefined;
  const origin = CONFIG_PATHS.find((path) => files.has(path));
  const file: ConfigFile =
    origin === CONFIG_PATH
      ? (await import('./yaml-file.js')).parseConfigFile(origin, textOf(origin)!)
      : { extends: origin };

  const loader = new GuideLoader(tree, files, origin);
  const top = await loader.block({ ...file, extends: file.extends ?? DEFAULT_PRESET }, () => true);
  const rulesets = [...loader.rulesets];
  const blocks = [top];
  for (const override of file.overrides ?? [])
    blocks.push(await loader.block(override, globsTest(listOf(override.files))));
  const chosen = preset?.split(',').map((name) => guideOf(presetNamed(name.trim())));

  const isIncluded = globsTest(listOf(file.include));
  const isIgnored = globsTest(listOf(file.ignore));
  const isGenerated = generatedTest(
    attributeFiles.filter((path) => files.has(path)).map((path) => [path, textOf(path)!]),
  );
  const hasOnlyRulesets = rulesets.length > 0 && rulesets.length === top.guides.length;
  const extensions =
    rulesets.findLast((ruleset) => ruleset.extensions)?.extensions ??
    (hasOnlyRulesets && !chosen ? PHPCS_EXTENSIONS : PHP_EXTENSIONS);
  const misplaced = origin === CONFIG_PATH ? [] : MISPLACED_PATHS.filter((path) => files.has(path));
  return {
    origin,
    inputs: [...new Set([...CONFIG_PATHS, ...loader.lookedFor])],
    review: {
      scope: file.review?.scope ?? DEFAULT_REVIEW.scope,
      failOn: file.review?.['fail-on'] ?? DEFAULT_REVIEW.failOn,
      maxComments: file.review?.['max-comments'] ?? DEFAULT_REVIEW.maxComments,
    },
    notices: [
      ...new Set(chosen ? [] : loader.rulesets.flatMap(({ notices }) => notices)),
      ...misplaced.map((path) => `${path} is not read. Move it to ${CONFIG_PATH}.`),
    ],
    ruleSetFor: ruleSetResolver({
      blocks: chosen ? [{ covers: () => true, guides: chosen, choices: [] }] : blocks,
      skips: (path) =>
        ALWAYS_SKIPPED.test(path) ||
        isIgnored(path) ||
        isGenerated(path) ||
        rulesets.some(({ lists, excludes }) => excludes(path) || !(named || lists(path))),
      isPhp: (path) => extensions.some((extension) => path.endsWith(`.${extension}`)) || isIncluded(path),
      tabWidth: chosen ? undefined : file['tab-width'],
      phpVersion:
        oldestVersionIn(file.php) ??
        composerPhpVersion(textOf('composer.json')) ??
        rulesets.findLast((ruleset) => ruleset.phpVersion)?.phpVersion ??
        NEWEST_PHP,
    }),
  };
}

/** Turns the names under `extends` into guides. */
class GuideLoader {
  readonly rulesets: (ToolConfig & { notices: string[] })[] = [];
  readonly lookedFor: string[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly known: ReadonlyMap<string, Uint8Array>,
    private readonly origin: string | undefined,
  ) {}

  async block(block: RuleBlock, covers: PathTest): Promise<Block> {
    const guides: Guide[] = [];
    for (const name of listOf(block.extends)) {
      guides.push(
        /[./]/.test(name) ? await this.ruleset(name) : guideOf(presetNamed(name, `${this.origin}: \`extends\``)),
      );
    }
    return { covers, guides, choices: choicesOf(block.rules ?? {}) };
  }

  private async ruleset(name: string): Promise<Guide> {
    const path = posix.normalize(name);
    const refuse = (problem: string): never => {
      throw new ConfigError(
        `${this.origin}: \`extends\`: ${quote(name)} ${problem}. Paths start at the root of the repository.`,
      );
    };
    if (/^(?:\/|\.\.\/|\w+:)|\\/.test(path)) refuse('is not in the repository');
    const found = (await this.readFirst([path])) ?? refuse('does not exist');
    const { readRuleset } = await import('./phpcs/guide.js');
    const ruleset = await readRuleset(found.path, found.text, (paths) => this.readFirst(paths));
    const list = ruleset.unsupported.map((each) => quote(each, 120)).join(', ');
    const notices = list ? [`${found.path} asks for what linephant does not support: ${list}.`] : [];
    this.rulesets.push({ ...ruleset, notices });
    return ruleset;
  }

  private async readFirst(paths: readonly string[]): Promise<{ path: string; text: string } | undefined> {
    this.lookedFor.push(...paths);
    const files = this.known.has(paths[0]) ? this.known : await this.tree.read(paths);
    const path = paths.find((each) => files.has(each));
    return path === undefined ? undefined : { path, text: configText(path, files.get(path)!) };
  }
}
