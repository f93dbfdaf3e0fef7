import { RULES } from '../lint/catalog.js';
import type { SourceFile } from '../lint/engine.js';
import { plural, quote } from '../text/quote.js';
import type { Source } from '../text/source.js';
import type { Setting, Settings } from './editorconfig.js';
import { ruleSetOf } from './trials.js';
import { commonest, indentSizeOf, indentStyleOf, lineEndOf } from './whitespace.js';

/** What .editorconfig says of a project's PHP. */
export interface EditorConfig {
  /** For each file of the sample or, if there is none, for a file yet to be written. */
  readonly settings: ReadonlyMap<string, Settings>;
  /** Git turns CRLF into LF when it stores a PHP file. */
  readonly storesLf: boolean;
}

/** The settings that the code does not go against. */
export interface StatedStyle {
  readonly indentStyle?: Setting;
  readonly indentSize?: Setting;
  readonly tabWidth?: Setting;
  readonly lineEnd?: Setting;
  /** Why each of the others was not taken. */
  readonly refusals: readonly string[];
}

type Options = Readonly<Record<string, unknown>>;

export interface StatedRule {
  readonly options: Options;
  readonly file: string;
}

export const NOTHING_STATED: StatedStyle = { refusals: [] };

const WIDTH = /^(?:[1-9]|1[0-6])$/;
const VALUES = {
  indent_style: /^(?:tab|space)$/,
  indent_size: WIDTH,
  tab_width: WIDTH,
  end_of_line: /^(?:lf|crlf|cr)$/,
};
type Key = keyof typeof VALUES;

const inWords = (key: Key, value: string): string =>
  key === 'indent_style' ? `${value}s` : key === 'end_of_line' ? value.toUpperCase() : plural(Number(value), 'space');

export function statedStyle({ settings, storesLf }: EditorConfig, files: readonly SourceFile[]): StatedStyle {
  const refusals: string[] = [];
  const refuse = (key: Key, { file, value }: Setting, reason: string): undefined =>
    void refusals.push(`${file} has ${quote(`${key} = ${value}`)}, but ${reason}.`);

  /** The value that most files get, unless more of those files have another. */
  function take(key: Key, habitOf?: (source: Source) => string | number | undefined): Setting | undefined {
    const all = [...settings.values()].map((each) => each.get(key));
    const value = commonest(all.map((each) => each?.value));
    const setting = all.find((each) => each?.value === value);
    if (!setting || (key === 'indent_size' && value === 'tab')) return undefined;
    if (!VALUES[key].test(setting.value)) return refuse(key, setting, 'linephant does not know that value');
    const covered = files.filter(({ path }) => settings.get(path)?.get(key)?.value === value);
    const habits = covered.flatMap(({ source }) => habitOf?.(source)?.toString() ?? []);
    const usual = commonest(habits);
    const count = (habit: string | undefined): number => habits.filter((each) => each === habit).length;
    if (value === 'crlf' && storesLf && (usual ?? 'lf') === 'lf')
      return refuse(key, setting, 'git stores the files with LF, and linephant checks what is stored');
    if (count(value) >= count(usual)) return setting;
    const evidence = `${count(usual)} of ${plural(habits.length, 'file')}`;
    return refuse(key, setting, `the code has ${inWords(key, usual!)} in ${evidence}. The code decides`);
  }

  const indentStyle = take('indent_style', indentStyleOf);
  const isIndentRefused = refusals.length > 0;
  const hasTabs =
    (indentStyle?.value ?? commonest(files.flatMap(({ source }) => indentStyleOf(source) ?? []))) === 'tab';
  // A size goes with its style. Each of the two widths stands in for the other.
  const indentSize = isIndentRefused ? undefined : take('indent_size', hasTabs ? undefined : indentSizeOf);
  const sizeIsTab = [...settings.values()].some((each) => each.get('indent_size')?.value === 'tab');
  const needsWidth = !isIndentRefused && (hasTabs || (sizeIsTab && !indentSize));
  const width = needsWidth ? take('tab_width', hasTabs ? undefined : indentSizeOf) : undefined;
  return {
    indentStyle,
    indentSize: indentSize ?? width,
    tabWidth: hasTabs ? (width ?? indentSize) : undefined,
    lineEnd: take('end_of_line', lineEndOf),
    refusals,
  };
}

/** For a preset whose indent is part of what it is. */
export const withoutWidths = (style: StatedStyle): StatedStyle => ({
  ...style,
  indentSize: undefined,
  tabWidth: undefined,
});

export const tabWidthOf = ({ tabWidth }: StatedStyle): number | undefined => tabWidth && Number(tabWidth.value);

/** By rule, the options that differ from the preset's. */
export function statedRules(
  { indentStyle, indentSize, lineEnd }: StatedStyle,
  preset: string,
): Map<string, StatedRule> {
  const { instances } = ruleSetOf(preset).layers[0];
  const rules = new Map<string, StatedRule>();
  const state = (rule: string, option: string, value: unknown, { file }: Setting): void => {
    const instance = instances.find((each) => each.rule === rule);
    if (!instance || value === (instance.options[option] ?? RULES.get(rule)!.options![option].default)) return;
    rules.set(rule, { file, options: { ...rules.get(rule)?.options, [option]: value } });
  };
  if (indentStyle) {
    state('indent-character', 'use', `${indentStyle.value}s`, indentStyle);
    state('indent', 'unit', `${indentStyle.value}s`, indentStyle);
  }
  if (indentSize) state('indent', 'size', Number(indentSize.value), indentSize);
  if (lineEnd) state('line-endings', 'use', lineEnd.value, lineEnd);
  return rules;
}

/** Comments for the top of the configuration. */
export function originsOf({ indentStyle, indentSize, tabWidth, lineEnd, refusals }: StatedStyle): string[] {
  const size = tabWidth ? `a tab of ${tabWidth.value} columns` : `an indent of ${indentSize?.value}`;
  const taken = [
    indentStyle && { ...indentStyle, words: inWords('indent_style', indentStyle.value) },
    indentSize && { ...(tabWidth ?? indentSize), words: size },
    lineEnd && { ...lineEnd, words: `${inWords('end_of_line', lineEnd.value)} line ends` },
  ].filter((each) => each !== undefined);
  const wordsFrom = (file: string): string[] => taken.flatMap((each) => (each.file === file ? each.words : []));
  const files = [...new Set(taken.map(({ file }) => file))];
  return [...files.map((file) => `From ${file}: ${wordsFrom(file).join(', ')}.`), ...refusals];
}
