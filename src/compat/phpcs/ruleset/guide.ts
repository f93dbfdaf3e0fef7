import { posix } from 'node:path';
import { covers, isCode, sniffOf } from '../codes.js';
import { suggest } from '../../../text/nearest.js';
import { quote } from '../../../text/quote.js';
import { ConfigError, type RuleOrigin } from '../../../config/config.js';
import type { RuleGroup } from '../../../config/parts.js';
import { type PathTest, phpcsPatternTest } from '../../../config/patterns.js';
import { oldestVersionIn } from '../../../config/php-version.js';
import { isProseOrData } from '../../../config/file-selection.js';
import { guideOf } from '../../../config/presets.js';
import type { FileReader, ToolConfig } from '../../../config/reader.js';
import { type Pattern, PhpcsXml } from './ruleset.js';
import { applySharedSettings, isSharedSetting } from './shared-settings.js';
import { sniffNamesUsing, SNIFFS } from '../catalog.js';
import type { SniffSelection } from '../selection.js';
import { problemWith } from '../settings.js';
import { IDLE_WITHOUT } from '../standards.js';
import { phpcsVocabulary } from '../vocabulary.js';

const DEFAULT_THRESHOLD = 5;
/** PHP_CodeSniffer passes over a file whose name starts with a dot. */
const HIDDEN_FILE = /(?:^|\/)\.[^/]*$/;
/** Arguments that we follow, and those that only concern how PHP_CodeSniffer runs and prints. */
const UNDERSTOOD =
  /^(?:-|tab[-_]width|extensions|ignore|exclude|sniffs|(?:error[-_]|warning[-_])?severity|php_version|testVersion|show_\w+|basepath|(?:no-)?(?:colors|cache)|parallel|report.*|encoding|installed_paths|default_standard|ignore_warnings_on_exit|quiet|\w+_path)$/;

const items = (text: string | undefined): string[] =>
  text?.split(/(?<!\\),/).flatMap((item) => item.trim() || []) ?? [];

/** @throws ConfigError */
export async function readRuleset(path: string, text: string, readFirst: FileReader): Promise<ToolConfig> {
  const ruleset = new PhpcsXml(readFirst, posix.dirname(path));
  const sniffs = await ruleset.read(path, text);
  const { selection, settings, files } = ruleset;
  const only = items(settings.get('sniffs'));
  selection.sniffs = new Set(
    ruleset
      .without(sniffs, items(settings.get('exclude')))
      .filter((sniff) => only.length === 0 || only.includes(sniff)),
  );
  applySharedSettings(selection, settings);
  applyThresholds(ruleset);
  dropAdjustedSniffs(ruleset);
  dropSniffsThatWeLack(ruleset);
  dropSniffsWithOtherSettings(path, ruleset);
  for (const name of settings.keys())
    if (!UNDERSTOOD.test(name) && !isSharedSetting(name)) ruleset.unsupported.add(`the setting ${name}`);

  const ignored = items(settings.get('ignore')).map((pattern): Pattern => ({
    text: pattern,
    includes: false,
    relative: false,
  }));
  const patterns = [...ruleset.patterns, ...ignored].flatMap((pattern) => compile(pattern, ruleset));
  const presets = [...ruleset.presets].map((preset) => guideOf(preset, 'unless-off'));
  const partFor = partsByPattern(
    ruleset,
    patterns.filter(({ subjects }) => subjects),
  );
  const general = patterns.filter(({ subjects }) => !subjects);
  const version = Number(settings.get('php_version'));
  return {
    languages: ['php'],
    partsFor: (file, isPhp) =>
      isPhp ? [...presets.flatMap((guide) => guide.partsFor(file, isPhp)), partFor(file)] : [],
    lists: (file) =>
      files.length === 0 || files.some((listed) => listed === '.' || file === listed || file.startsWith(`${listed}/`)),
    excludes: (file) => HIDDEN_FILE.test(file) || isExcluded(general, file),
    extensions: settings.has('extensions') ? phpExtensions(settings.get('extensions')) : undefined,
    phpVersion: version >= 50000 ? Math.floor(version / 100) : oldestVersionIn(settings.get('testVersion')),
    unsupported: unsupportedIn(ruleset),
    notices: typosIn(path, ruleset),
    missingStandards: [...ruleset.missingStandards],
    originOf: (rule, codes) => originIn(ruleset, rule, codes) ?? { file: path },
  };
}

function dropAdjustedSniffs({ selection, adjustments, missingStandards, unsupported }: PhpcsXml): void {
  const missing = [...missingStandards];
  for (const sniff of selection.sniffs) {
    if (!adjustments.dependsOn(missing, sniff)) continue;
    selection.sniffs.delete(sniff);
    if (hasCodeOn(selection, sniff)) unsupported.add(sniff);
  }
}

function dropSniffsThatWeLack({ selection, unsupported }: PhpcsXml): void {
  for (const sniff of selection.sniffs) {
    if (SNIFFS.has(sniff)) continue;
    selection.sniffs.delete(sniff);
    const needed = IDLE_WITHOUT[sniff];
    if (needed && !selection.properties.get(sniff)?.[needed]) continue;
    if (!selection.silenced.get(sniff) || hasCodeOn(selection, sniff)) unsupported.add(sniff);
  }
}

const hasCodeOn = ({ silenced }: SniffSelection, sniff: string): boolean =>
  [...silenced].some(([code, isSilent]) => !isSilent && covers(sniff, code));

function originIn(
  { selection, origins, presets }: PhpcsXml,
  rule: string,
  codes: readonly string[],
): RuleOrigin | undefined {
  const sniff = [...codes.map(sniffOf), ...sniffNamesUsing(rule)].find((name) => selection.sniffs.has(name));
  return origins.get(sniff ?? [...presets][0]);
}

/** `js` and `css`, or `tpl/js`, are not PHP. Nor are `md` and the like, whose samples of PHP need not parse. */
function phpExtensions(text: string | undefined): string[] {
  return items(text)
    .filter((item) => /\/php$/i.test(item) || !(/\/|^(?:js|css)$/i.test(item) || isProseOrData(`.${item}`)))
    .map((item) => item.split('/')[0].replace(/^\./, ''));
}

function applyThresholds({ selection, settings, severities }: PhpcsXml): void {
  const thresholdOf = (type: string): number => {
    if (type === 'warning' && (settings.get('-')?.includes('n') || settings.get('show_warnings') === '0'))
      return Infinity;
    const stated = [`${type}-severity`, `${type}_severity`, 'severity'].map((name) => settings.get(name)).find(Boolean);
    return Number(stated ?? DEFAULT_THRESHOLD) || Infinity;
  };
  const allNamed = [...severities.keys(), ...selection.types.keys(), ...selection.silenced.keys()];
  const thresholds = { error: thresholdOf('error'), warning: thresholdOf('warning') };
  for (const sniff of selection.sniffs) {
    const entry = SNIFFS.get(sniff);
    if (!entry) continue;
    const unlike = entry.singledOutCodes;
    const named = allNamed.filter((code) => covers(sniff, code));
    const verdicts = [sniff, ...unlike, ...named].map((code): [string, boolean] => {
      const type =
        selection.types.get(code) ??
        selection.types.get(sniff) ??
        entry.severityOf(code, selection.properties.get(sniff));
      const severity = severities.get(code) ?? (severities.get(sniff) || DEFAULT_THRESHOLD);
      return [code, (selection.silenced.get(code) ?? selection.silenced.get(sniff)) || severity < thresholds[type]];
    });
    for (const [code, isSilent] of verdicts) selection.silenced.set(code, isSilent);
  }
}

type CompiledPattern = Pattern & { readonly matches: PathTest };

function compile(pattern: Pattern, { files, folder: home, unsupported }: PhpcsXml): CompiledPattern[] {
  const test = phpcsPatternTest(pattern.text);
  if (!test) {
    unsupported.add(`the pattern ${pattern.text}`);
    return [];
  }
  // Patterns are written for absolute paths, or with `type="relative"` for paths below a `<file>`.
  const below = (path: string): string[] =>
    [...files, home].filter((folder) => path.startsWith(`${folder}/`)).map((folder) => path.slice(folder.length + 1));
  const spellings = (path: string): string[] =>
    pattern.relative ? [path, ...below(path), ...(pattern.subjects ? [`/_/${path}`] : [])] : [`/_/${path}`];
  return [{ ...pattern, matches: (path) => spellings(path).some(test) }];
}

function isExcluded(patterns: readonly CompiledPattern[], path: string): boolean {
  const including = patterns.filter(({ includes }) => includes);
  if (including.length > 0 && !including.some(({ matches }) => matches(path))) return true;
  return patterns.some(({ includes, matches }) => !includes && matches(path));
}

function partsByPattern(
  { selection, settings, presets, excluded }: PhpcsXml,
  patterns: readonly CompiledPattern[],
): (path: string) => RuleGroup {
  const subjects = [...new Set(patterns.flatMap((pattern) => pattern.subjects!))].map(
    (subject) => [subject, patterns.filter((pattern) => pattern.subjects!.includes(subject))] as const,
  );
  // A preset's rules are on without their sniffs, so an exclusion has to silence those.
  const always =
    presets.size > 0 ? [...SNIFFS.keys()].filter((sniff) => excluded.some((name) => covers(name, sniff))) : [];
  const width = settings.get('tab-width') ?? settings.get('tab_width');
  // The App keeps a ruleset between reviews, and each combination of patterns has a part of its own.
  const parts = new Map<string, WeakRef<RuleGroup>>();
  return (path) => {
    const silent = path === '' ? [] : subjects.filter(([, own]) => isExcluded(own, path)).map(([subject]) => subject);
    const key = silent.join();
    const known = parts.get(key)?.deref();
    if (known) return known;
    const part = {
      ...selection.toPart('only-on', [...always, ...silent]),
      tabWidth: width ? Number(width) || 0 : undefined,
    };
    parts.set(key, new WeakRef(part));
    return part;
  };
}

/** A value is never rounded to one that we can follow: that would give false errors. */
function dropSniffsWithOtherSettings(path: string, { selection, unsupported }: PhpcsXml): void {
  for (const [name, settings] of selection.properties) {
    const problem = selection.sniffs.has(name) && SNIFFS.has(name) && problemWith(SNIFFS.get(name)!, settings);
    if (!problem) continue;
    const given = settings[problem.property];
    const value = typeof given === 'string' ? given : JSON.stringify(given);
    if (problem.kind === 'invalid')
      throw new ConfigError(`${path}: The property \`${problem.property}\` of ${name} cannot be ${quote(value)}.`);
    selection.sniffs.delete(name);
    unsupported.add(`${name} with ${problem.property} set to ${value}`);
  }
}

/** PHP_CodeSniffer passes over a code that no sniff has, and over an exclusion of a sniff that does not exist. */
function typosIn(path: string, { names }: PhpcsXml): string[] {
  return [...names].flatMap((name) => {
    const sniff = isCode(name) ? SNIFFS.get(sniffOf(name)) : undefined;
    if (sniff?.hasCode(name)) return [];
    const known = sniff?.codes;
    const lastOf = (code: string): string => code.slice(sniffOf(name).length + 1);
    const meant = known ? undefined : phpcsVocabulary.correctionOf(name);
    const hint = known ? suggest(lastOf(name), known.map(lastOf)) : meant && ` Did you mean \`${meant}\`?`;
    return hint === undefined ? [] : `${path} names ${quote(name, 120)}, which linephant does not know.${hint}`;
  });
}

function unsupportedIn({ unsupported, presets, excluded }: PhpcsXml): string[] {
  const own = [...presets].flatMap(({ phpcsNames }) => phpcsNames ?? []);
  const ineffective = excluded.filter(
    (name) => own.some((standard) => covers(standard, name)) && !SNIFFS.has(sniffOf(name)),
  );
  return [...unsupported, ...ineffective.map((name) => `excluding ${name}`)];
}
