import { posix } from 'node:path';
import { absolute, repositoryPath } from './paths.js';
import { ArrayBuilder, asArray, asKey, asText, type Budget, listOf, type Value, WrongValue } from './values.js';

export interface Surroundings {
  /** The folder that the tool runs in. */
  readonly home: string;
  readonly budget: Budget;
  /** Undefined for a file that is not in the repository. */
  textOf(path: string): string | undefined;
}

type PhpFunction = (values: readonly Value[], surroundings: Surroundings) => Value;

export const CONSTANTS: ReadonlyMap<string, Value> = new Map([
  ['PHP_EOL', '\n'],
  ['DIRECTORY_SEPARATOR', '/'],
]);

function wrong(): never {
  throw new WrongValue();
}

function count(value: Value | undefined): number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : wrong();
}

export function joined(parts: readonly Value[], separator: string, budget: Budget): string {
  const texts = parts.map(asText);
  for (const text of texts) budget.spend(text.length + separator.length);
  return texts.join(separator);
}

const trimming =
  (trim: (text: string) => string): PhpFunction =>
  (values) =>
    values.length === 1 ? trim(asText(values[0])) : wrong();

/** The functions that configurations use and that depend on nothing but the repository. */
export const FUNCTIONS: ReadonlyMap<string, PhpFunction> = new Map(
  Object.entries<PhpFunction>({
    array_merge: (arrays) => arrays.reduce((all, each) => all.merge(asArray(each)), new ArrayBuilder()).array,
    array_replace: (arrays) => new Map(arrays.flatMap((each) => [...asArray(each)])),
    array_keys: (values) => (values.length === 1 ? listOf([...asArray(values[0]).keys()]) : wrong()),
    array_values: ([array]) => listOf([...asArray(array).values()]),
    array_fill_keys: ([keys, value = null]) => new Map([...asArray(keys).values()].map((key) => [asKey(key), value])),
    // A path that does not exist has no files to check.
    array_filter: ([paths, test]) => (/^(?:is_dir|is_file|file_exists)$/.test(asText(test)) ? asArray(paths) : wrong()),
    dirname: ([path, levels = 1]) => posix.join(asText(path), '../'.repeat(Math.min(count(levels), 100)), '.'),
    getcwd: (_, { home }) => absolute(home),
    realpath: ([path], { home }) => absolute(repositoryPath(asText(path), home)),
    file_get_contents: ([path], around) => around.textOf(repositoryPath(asText(path), around.home)) ?? wrong(),
    implode: ([separator, parts], { budget }) => joined([...asArray(parts).values()], asText(separator), budget),
    trim: trimming((text) => text.trim()),
    rtrim: trimming((text) => text.trimEnd()),
    str_repeat([text, times], { budget }) {
      budget.spend((asText(text).length + 1) * count(times));
      return asText(text).repeat(count(times));
    },
    sprintf([format, ...values], { budget }) {
      const pieces = asText(format).split(/(%[^]?)/);
      let next = 0;
      const filled = pieces.map((piece, index) => {
        if (index % 2 === 0) return piece;
        return piece === '%%' ? '%' : piece === '%s' ? asText(values[next++]) : wrong();
      });
      return joined(filled, '', budget);
    },
  }),
);
