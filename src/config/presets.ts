import presetParts from '../compat/preset-parts.built.js';
import { PRESETS } from '../lint/catalog.js';
import type { Preset } from '../lint/preset.js';
import { type Layer, NEWEST_PHP, type CodeFilter } from '../lint/rule-set.js';
import { suggest } from '../text/nearest.js';
import { quote } from '../text/quote.js';
import { shared } from '../text/shared.js';
import { ConfigError } from './config.js';
import { mergeRules } from './merge.js';
import { choicesOf, type Guide, type RuleGroup } from './parts.js';
import { globsTest } from './patterns.js';

export const presetList = (): string =>
  [...PRESETS.values()].map(({ name, caveat }) => (caveat ? `${name} (${caveat})` : name)).join(', ');

export function presetNamed(name: string, origin?: string): Preset {
  const preset = PRESETS.get(name);
  if (preset) return preset;
  const hint = suggest(name, PRESETS.keys()) || ` The presets are ${presetList()}.`;
  throw new ConfigError(`${origin ? `${origin}: ` : ''}There is no preset ${quote(name)}.${hint}`);
}

interface ScopedPart {
  readonly part: RuleGroup;
  readonly files?: readonly string[];
  covers(path: string, isPhp: boolean): boolean;
}

/** Worked out once, as `init` asks for them in every trial. */
const foreignPartsOf = shared(({ name }: Preset) => presetParts[name]());

function scopedParts(preset: Preset): ScopedPart[] {
  const { tabWidth } = preset;
  const scoped = preset.extends ? scopedParts(presetNamed(preset.extends)) : [];
  for (const part of foreignPartsOf(preset)) scoped.push({ part, covers: (_, isPhp) => isPhp });
  for (const { language, files, rules } of preset.sections) {
    const matches = files && globsTest(files, { trusted: true });
    const readsAllPhp = !files || files.includes('**/*.php');
    scoped.push({
      part: { language, choices: choicesOf(rules), tabWidth },
      files,
      covers: (path, isPhp) => (isPhp && readsAllPhp) || (matches?.(path) ?? false),
    });
  }
  return scoped;
}

/** Under a ruleset, whose exclusions are to hold for the preset's rules too, `filter` is set for all of them. */
export function guideOf(preset: Preset, filter?: CodeFilter): Guide {
  const scoped = scopedParts(preset).map(({ part, covers }) => ({
    part: filter ? { ...part, choices: part.choices.map((choice) => ({ ...choice, filter })) } : part,
    covers,
  }));
  return {
    languages: scoped.map(({ part }) => part.language),
    partsFor: (path, isPhp) => scoped.filter(({ covers }) => covers(path, isPhp)).map(({ part }) => part),
  };
}

/** A preset's rules for people to read: one layer for each language and set of files that it names. */
export function layersOf(preset: Preset): (Layer & { readonly files?: readonly string[] })[] {
  const scoped = scopedParts(preset);
  const scopeOf = ({ part, files }: ScopedPart): string => `${part.language} ${files}`;
  return [...new Set(scoped.map(scopeOf))].map((scope) => {
    const alike = scoped.filter((each) => scopeOf(each) === scope);
    const [layer] = mergeRules([alike.map(({ part }) => part)], [], { phpVersion: NEWEST_PHP }).layers;
    return { ...layer, files: alike[0].files };
  });
}
