import { isInstalled } from '../../../config/file-selection.js';
import { folderOf } from '../../../config/folders.js';
import type { FileReader, TextFile, ToolConfig } from '../../../config/reader.js';
import { UnknownOptions } from '../rules.js';
import { type Settings, toolConfigFor, unknownConfig } from '../tool-config.js';
import type { State } from './expressions.js';
import { FixerConfig } from './objects.js';
import { evaluateFile, LimitReached } from './statements.js';
import { Budget, type Key, OverBudget, toData, Unknown, type Value, WrongValue } from './values.js';

const MAX_FILES = 10;

/** Evaluating is synchronous, so it stops at a file that has not been fetched, and starts again with it. */
class FileNeeded extends Error {
  constructor(readonly path: string) {
    super();
  }
}

type Texts = ReadonlyMap<string, string | undefined>;

function stateFor(path: string, texts: Texts, budget: Budget): State {
  const state: State = {
    home: folderOf(path),
    budget,
    variables: new Map(),
    keyPlaces: new Map(),
    condition: undefined,
    textOf(file) {
      if (texts.has(file) || file === '' || isInstalled(file) || texts.size >= MAX_FILES) return texts.get(file);
      throw new FileNeeded(file);
    },
    include(file) {
      const text = state.textOf(file);
      return text === undefined ? undefined : evaluateFile(file, text, state);
    },
  };
  return state;
}

/** Options that are unknown cost only their own fixer. */
function ruleValue(name: Key, value: Value, budget: Budget): unknown {
  try {
    return toData(value, budget);
  } catch (error) {
    if (!(error instanceof Unknown) || String(name).startsWith('@')) throw error;
    return new UnknownOptions(`what cannot be evaluated at ${error.path}:${error.line}`);
  }
}

function settingsIn({ path, text }: TextFile, state: State): Settings | Unknown {
  const atEnd = (problem: string): Unknown => new Unknown(path, text.trimEnd().split('\n').length, problem);
  try {
    const config = evaluateFile(path, text, state);
    if (config instanceof Unknown) return config;
    if (!(config instanceof FixerConfig)) return atEnd('The file does not return a `PhpCsFixer\\Config`.');
    const unknown = config.unknown ?? config.finder.unknown;
    if (unknown) return unknown;
    const { allowsRisky, indent, lineEnding } = config;
    // A name without a value is refused by the tool, and is listed as unsupported.
    const rules = [...config.rules].map(([name, value]): [Key, unknown] =>
      typeof name === 'number' && typeof value === 'string'
        ? [value, null]
        : [name, ruleValue(name, value, state.budget)],
    );
    return {
      rules: Object.fromEntries(rules),
      allowsRisky,
      indent,
      lineEnding,
      finder: config.finder.finder,
      originOf: (key) => state.keyPlaces.get(key) ?? { file: path },
    };
  } catch (error) {
    if (error instanceof LimitReached) return error.unknown;
    if (error instanceof Unknown) return error;
    if (error instanceof OverBudget) return atEnd('It takes too much time or memory to evaluate.');
    if (error instanceof WrongValue) return atEnd('Its rules hold an object.');
    throw error;
  }
}

/** Works out what a `.php-cs-fixer.php` would return, from its tree. None of it is run. */
export async function readFixerConfig(file: TextFile, read: FileReader): Promise<ToolConfig> {
  const texts = new Map<string, string | undefined>([[file.path, file.text]]);
  const budget = new Budget();
  for (;;) {
    try {
      const settings = settingsIn(file, stateFor(file.path, texts, budget));
      if (!(settings instanceof Unknown)) return await toolConfigFor(file.path, settings, read);
      return unknownConfig(file.path, `${settings.path}:${settings.line}: ${settings.message}`);
    } catch (error) {
      if (!(error instanceof FileNeeded)) throw error;
      texts.set(error.path, (await read([error.path]))?.text);
    }
  }
}
