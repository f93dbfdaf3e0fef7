import { quote } from '../text/quote.js';

type Hints = readonly (readonly [key: RegExp, hint: string])[];

const EXCLUDE =
  /^(?:(?:exclude[ds]?|exclusions?|skip(?:ped)?|ignore[ds]?)(?:paths?|patterns?|files?|folders?|dirs?)?|notpath)$/;
const PATHS = /^(?:paths?|files?|folders?|dirs?|directories|only|sources?)$/;

const EVERYWHERE: Hints = [
  [/^(?:presets?|standards?|rulesets?|base|inherits?(?:from)?)$/, 'Did you mean `extends`?'],
  [/^(?:sniffs|checks|fixers|linters?)$/, 'Did you mean `rules`?'],
  [/^(?:(?:min|target)?phpversion|minphp|testversion)$/, 'Did you mean `php`?'],
];
const AT_TOP: Hints = [
  [EXCLUDE, 'Did you mean `ignore`?'],
  [PATHS, 'Every PHP file is checked: list the others under `ignore`, and further ones under `include`.'],
  [/^(?:file)?extensions?$/, 'Did you mean `include`? It takes globs, such as `"*.module"`.'],
  [/^(?:scope|failon|maxcomments)$/, 'It belongs under `review`.'],
];
const IN_OVERRIDE: Hints = [
  [EXCLUDE, 'To leave files out of an override, add `"!glob"` to its `files`. To skip them, use `ignore` at the top.'],
  [PATHS, 'Did you mean `files`?'],
  [/^includes?$/, 'Did you mean `files`?'],
];

/** The answer to a key that other tools use. By spelling alone, the nearest to `exclude` would be its opposite. */
export function hintForKey(keys: readonly (string | number)[]): string | undefined {
  const isInOverride = keys.length === 3 && keys[0] === 'overrides';
  const key = String(keys.at(-1));
  // A known key is here for its value.
  if (isInOverride ? key === 'files' : keys.length !== 1 || key === 'ignore') return undefined;
  const plain = key.toLowerCase().replace(/[-_ ]/g, '');
  const hint = [...(isInOverride ? IN_OVERRIDE : AT_TOP), ...EVERYWHERE].find(([pattern]) => pattern.test(plain))?.[1];
  return hint && `${quote(key)} is unknown. ${hint}`;
}
