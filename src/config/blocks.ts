import { posix } from 'node:path';
import { quote } from '../text/quote.js';
import type { ConfigFiles } from './config-files.js';
import { ConfigError, type RuleOrigin } from './config.js';
import { folderOf, isBelow, ROOT } from './folders.js';
import { type Choice, choicesOf, type Guide } from './parts.js';
import { globsTest, type PathTest } from './patterns.js';
import { oldestVersionIn } from './php-version.js';
import { guideOf, presetNamed } from './presets.js';
import type { ToolConfig } from './reader.js';
import { readableFileIn, readerFor } from './readers.js';
import { CONFIG_PATH, DEFAULT_PRESET, listOf, type RuleBlock } from './schema.js';
import type { ParsedConfig } from './yaml-file.js';

export type SourcedGuide = Guide & Pick<ToolConfig, 'originOf'> & { readonly tool?: string };

export interface ToolFile extends ToolConfig {
  readonly path: string;
  /** The name of the tool that it configures. */
  readonly tool: string;
}

/** The top of a configuration, one of its overrides, or a package with a ruleset of its own. A later block wins. */
export interface ConfigBlock {
  readonly covers: PathTest;
  readonly guides: readonly SourcedGuide[];
  /** Those of the guides that are another tool's files. */
  readonly tools: readonly ToolFile[];
  /** A file that would have decided, had its rules been known. */
  readonly unknownTool?: ToolFile;
  readonly choices: readonly Choice[];
  readonly phpVersion?: number;
  /** The files that were looked for to make it. */
  readonly inputs: readonly string[];
  /** The configuration file in a subfolder that it takes its rules from. */
  readonly packageFile?: string;
  /** The files of that package are read even where an earlier block excludes them. */
  readonly takesIn?: boolean;
  /** Why the package's file cannot be used. Only the files that the block covers go unchecked. */
  problem?: string;
  /** Where it names a rule under `rules`. */
  originOf?(rule: string): RuleOrigin;
}

const EMPTY: ConfigBlock = { covers: () => true, guides: [], tools: [], choices: [], inputs: [] };

function presetGuide(name: string, origin: RuleOrigin): SourcedGuide {
  const preset = presetNamed(name, origin.file && `${origin.file}: \`extends\``);
  return { ...guideOf(preset), originOf: () => ({ ...origin, preset: name }) };
}

/** For `--preset`. */
export const presetBlock = (names: readonly string[]): ConfigBlock => ({
  ...EMPTY,
  guides: names.map((name) => presetGuide(name, {})),
});

const defaultBlock = (): ConfigBlock => ({ ...EMPTY, guides: [presetGuide(DEFAULT_PRESET, { isDefault: true })] });

/** The root's file or else the default preset, then the file of each package. */
export async function discoveredBlocks(
  files: ConfigFiles,
  folders: readonly string[],
  entered: readonly string[],
): Promise<ConfigBlock[]> {
  const blocks = folders.flatMap((folder): ConfigBlock | Promise<ConfigBlock> | [] => {
    const path = readableFileIn(files, folder);
    if (folder === ROOT && !path) return defaultBlock();
    if (!path) return [];
    const block: ConfigBlock = {
      ...EMPTY,
      covers: (file) => isBelow(folder, file),
      packageFile: folder === ROOT ? undefined : path,
      takesIn: entered.some((place) => isBelow(folder, `${place}/`)),
    };
    return withGuides(block, files, [{ name: path }]);
  });
  const all = await Promise.all(blocks);
  const known = all.filter(({ tools }) => tools.some(({ isUnknown }) => !isUnknown));
  return all.map((block, index) => {
    const { covers, inputs, tools } = block;
    // A file with unknown rules counts as none, except that it keeps another file's rules out of its folder.
    if (!tools[0]?.isUnknown || known.some((other) => other.covers(tools[0].path))) return block;
    return { ...(index === 0 ? defaultBlock() : EMPTY), covers, inputs, unknownTool: tools[0] };
  });
}

/** The top of linephant.yml, then its overrides. */
export function configuredBlocks(files: ConfigFiles, { settings, lineOf }: ParsedConfig): Promise<ConfigBlock[]> {
  const build = (
    written: RuleBlock,
    keys: readonly (string | number)[],
    more: Partial<ConfigBlock>,
  ): Promise<ConfigBlock> => {
    const block: ConfigBlock = {
      ...EMPTY,
      choices: choicesOf(written.rules ?? {}),
      phpVersion: oldestVersionIn(written.php),
      originOf: (rule) => ({ file: CONFIG_PATH, line: lineOf([...keys, 'rules', rule]) }),
      ...more,
    };
    const names = listOf(written.extends).map((name, index) => ({ name, line: lineOf([...keys, 'extends', index]) }));
    return withGuides(block, files, names);
  };
  const guides = settings.extends === undefined ? [presetGuide(DEFAULT_PRESET, { isDefault: true })] : [];
  return Promise.all([
    build(settings, [], { guides }),
    ...(settings.overrides ?? []).map((override, index) =>
      build(override, ['overrides', index], {
        covers: globsTest(listOf(override.files)),
        packageFile: listOf(override.extends)
          .map((name) => posix.normalize(name))
          .findLast((path) => folderOf(path) !== ROOT),
        takesIn: true,
      }),
    ),
  ]);
}

async function withGuides(
  block: ConfigBlock,
  files: ConfigFiles,
  names: readonly { name: string; line?: number }[],
): Promise<ConfigBlock> {
  const inputs: string[] = [];
  const guides = [...block.guides];
  const tools: ToolFile[] = [];
  for (const { name, line } of names) {
    if (!/[./]/.test(name)) {
      guides.push(presetGuide(name, { file: CONFIG_PATH, line }));
      continue;
    }
    const read = await openToolFile(name, files, inputs);
    try {
      tools.push(await read());
      guides.push(tools.at(-1)!);
    } catch (error) {
      if (!(error instanceof ConfigError) || !block.packageFile) throw error;
      return { ...block, inputs, problem: error.message };
    }
  }
  return { ...block, guides, tools, inputs };
}

/** Throws at once for a wrong name. What is wrong within the file is thrown by the function that it returns. */
async function openToolFile(name: string, files: ConfigFiles, inputs: string[]): Promise<() => Promise<ToolFile>> {
  const path = posix.normalize(name);
  const refuse = (problem: string): never => {
    throw new ConfigError(`${CONFIG_PATH}: \`extends\`: ${quote(name)} ${problem}`);
  };
  const refusePath = (problem: string): never => refuse(`${problem}. Paths start at the root of the repository.`);
  if (!files.has(path) && /^(?:\/|\.\.\/|\w+:)|\\/.test(path)) refusePath('is not in the repository');
  const { tool, read, applies } = readerFor(path);
  if (!read) return refuse(`configures ${tool}, whose settings linephant does not read.`);
  inputs.push(path);
  await files.fetch([path]);
  if (files.has(path) && applies?.(files.textWithinLimit(path)) === false) refuse(`does not set up ${tool}.`);
  if (files.has(path)) return async () => ({ ...(await files.parse(path, tool, read, inputs)), path, tool });
  // Installed packages are seldom committed.
  if (!/(?:^|\/)vendor\//.test(path)) refusePath('does not exist');
  return async () => missingStandard(path, tool);
}

function missingStandard(path: string, tool: string): ToolFile {
  const parts = [{ language: 'php', choices: [] }] as const;
  return {
    path: CONFIG_PATH,
    tool,
    languages: ['php'],
    partsFor: (_, isPhp) => (isPhp ? parts : []),
    lists: () => true,
    excludes: () => false,
    extensions: undefined,
    phpVersion: undefined,
    unsupported: [path],
    missingStandards: [path],
    originOf: () => ({ file: CONFIG_PATH }),
  };
}
