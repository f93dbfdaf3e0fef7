import { quote } from '../text/quote.js';
import type { ToolFile } from './blocks.js';
import type { ConfigFiles } from './config-files.js';
import type { Unsupported, Skip } from './config.js';
import { WITH_PHPCS } from './missing-standards.js';
import { isPhpcs } from './own-phpcs.js';
import { toolFilesIn } from './readers.js';
import { CONFIG_PATH } from './schema.js';

export const MISPLACED_PATHS = ['.github/linephant.yaml', 'linephant.yml', '.linephant.yml'];

interface UnreadFile {
  readonly path: string;
  readonly tool: string;
}

export interface NoticeSources {
  /** The rulesets in use. */
  readonly tools: readonly ToolFile[];
  readonly unread: readonly UnreadFile[];
  readonly misplaced: readonly string[];
  readonly warnings: readonly string[];
}

/** The configuration files of other tools in a folder that linephant cannot read, one for each tool. */
export function unreadFilesIn(files: ConfigFiles, folder: string): UnreadFile[] {
  const found = toolFilesIn(files, folder).flatMap(({ path, reader: { tool, read } }) => (read ? [] : { path, tool }));
  return found.filter((file) => file === found.find(({ tool }) => tool === file.tool));
}

const MOST_SKIPS_NAMED = 10;

/** For the files that the user named. */
export function skipNotices(skipped: readonly (readonly [path: string, skip: Skip])[]): string[] {
  const rest = skipped.length - MOST_SKIPS_NAMED;
  return [
    ...skipped.slice(0, MOST_SKIPS_NAMED).map(([path, { message }]) => `${path}: Skipped. ${message}`),
    ...(rest > 0 ? [`Skipped ${rest} more of the named files.`] : []),
  ];
}

const unique = (items: readonly string[]): string[] => [...new Set(items)];

export function unsupportedOf({ tools, unread, misplaced, warnings }: NoticeSources): Unsupported {
  const advice = tools.length === 0 ? ' `linephant init` learns rules from the code.' : '';
  return {
    notices: unique([
      ...rulesetNotices(tools),
      ...tools.flatMap(({ notices }) => notices ?? []),
      ...unread.map(
        ({ path, tool }) => `${path} sets up ${tool}, which is not supported. Its rules were not checked.${advice}`,
      ),
      ...misplaced.map((path) => `${path} is not read. Move it to ${CONFIG_PATH}.`),
      ...warnings,
    ]),
    unsupported: unique([
      ...tools.flatMap(({ unsupported }) => unsupported),
      ...unread.map(({ path }) => path),
      ...misplaced,
    ]),
    missingStandards: unique(tools.flatMap(({ missingStandards }) => missingStandards)),
    phpcsWouldHelp: tools.some((tool) => isPhpcs(tool) && tool.missingStandards.length > 0),
  };
}

/** Packages often share one ruleset, and then share one notice. */
function rulesetNotices(tools: readonly ToolFile[]): string[] {
  const pathsByList = new Map<string, string[]>();
  for (const { path, unsupported } of tools.filter((tool) => tool.unsupported.length > 0 && !tool.isUnknown)) {
    const list = unsupported.map((each) => quote(each, 120)).join(', ');
    pathsByList.set(list, unique([...(pathsByList.get(list) ?? []), path]));
  }
  return [...pathsByList].map(([list, [first, ...others]]) => {
    const subject = others.length === 0 ? `${first} asks` : `${first} and ${others.length} more ask`;
    const advice = tools.some((tool) => tool.path === first && isPhpcs(tool)) ? ` ${WITH_PHPCS}` : '';
    return `${subject} for what linephant does not support: ${list}.${advice}`;
  });
}
