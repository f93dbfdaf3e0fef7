import type { TextFile, ToolConfig } from '../../config/reader.js';
import { partFor } from './part.js';
import { resolveRules } from './rules.js';
import { DEFAULT_WHITESPACE } from './setup.js';
import { PINT_PRESETS } from './tables/pint.js';

export function readPint({ path, text }: TextFile): ToolConfig {
  const { preset = 'laravel', rules = {} } = JSON.parse(text);
  const { fixers, unsupported } = resolveRules({ ...PINT_PRESETS[preset], ...rules });
  const parts = [partFor({ fixers, ...DEFAULT_WHITESPACE })];
  return {
    languages: ['php'],
    partsFor: (_, isPhp) => (isPhp ? parts : []),
    lists: () => true,
    excludes: () => false,
    extensions: ['php'],
    phpVersion: undefined,
    unsupported,
    missingStandards: [],
    originOf: () => ({ file: path }),
  };
}
