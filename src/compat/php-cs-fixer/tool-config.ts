import type { RuleOrigin } from '../../config/config.js';
import { folderOf } from '../../config/folders.js';
import type { FileReader, ToolConfig } from '../../config/reader.js';
import { withoutAutoSets } from './auto-sets.js';
import { FIXERS, rulesOf } from './catalog.js';
import { Finder } from './finder.js';
import { partFor } from './part.js';
import { resolveRules, type WrittenRules } from './rules.js';
import { DEFAULT_WHITESPACE } from './setup.js';

/** What a configuration of Pint or PHP-CS-Fixer says. */
export interface Settings {
  readonly rules: WrittenRules;
  readonly allowsRisky: boolean;
  readonly indent: string;
  readonly lineEnding: string;
  readonly finder: Finder;
  /** Where a key of `rules` comes from. */
  originOf(key: string): RuleOrigin;
}

export async function toolConfigFor(path: string, settings: Settings, read: FileReader): Promise<ToolConfig> {
  const { finder, indent, lineEnding } = settings;
  const rules = await withoutAutoSets(settings.rules, folderOf(path), read);
  const { fixers, unfollowed, unsupported, unknownSets, sources } = resolveRules(rules, settings.allowsRisky);
  const names = Object.keys(fixers);
  const parts = [partFor({ fixers, unfollowed, indent, lineEnding })];
  const standards = unknownSets.filter((name) => name !== '@autoPHPUnitMigration:risky');
  const checksNothing = names.length === 0 && unsupported.length > 0;
  return {
    languages: ['php'],
    partsFor: (_, isPhp) => (isPhp ? parts : []),
    lists: (file) => finder.searches(file),
    excludes: (file) => !finder.accepts(file),
    readsAsPhp: (file) => finder.readsAsPhp(file),
    extensions: undefined,
    phpVersion: undefined,
    unsupported,
    missingStandards: checksNothing && standards.length === 0 ? [path] : standards,
    originOf(rule, codes) {
      const fixer =
        codes.find((code) => names.includes(code)) ?? names.find((name) => rulesOf(FIXERS.get(name)!).includes(rule));
      if (!fixer) return { file: path };
      const key = sources.get(fixer)!;
      return { ...settings.originOf(key), ...(key.startsWith('@') ? { fixer, standard: key } : { fixer: key }) };
    },
  };
}

/** For a file whose rules cannot be known. `reason` is a sentence that starts with the place. */
export function unknownConfig(path: string, reason: string): ToolConfig {
  const parts = [partFor({ fixers: {}, ...DEFAULT_WHITESPACE })];
  const finder = new Finder(folderOf(path));
  return {
    languages: ['php'],
    partsFor: (_, isPhp) => (isPhp ? parts : []),
    lists: () => true,
    excludes: () => false,
    readsAsPhp: (file) => finder.readsAsPhp(file),
    extensions: undefined,
    phpVersion: undefined,
    unsupported: [path],
    missingStandards: [path],
    isUnknown: true,
    notices: [`${reason} The rules of ${path} were not checked.`],
    originOf: () => ({ file: path }),
  };
}
