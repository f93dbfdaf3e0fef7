import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { findValidationError, type ValidationError } from '../lint/validation.js';
import { quote } from '../text/quote.js';
import { ConfigError } from './config.js';
import { CONFIG_VERSION, type ConfigFile, configSchema } from './schema.js';
import { hintForKey } from './synonyms.js';

const MAX_ALIASES = 100;

type Keys = readonly (string | number)[];

export interface ParsedConfig {
  readonly settings: ConfigFile;
  /** The line of an entry, or else of the nearest entry around it. */
  lineOf(keys: Keys): number | undefined;
}

/** @throws ConfigError */
export function parseConfigFile(path: string, text: string): ParsedConfig {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'silent' });
  const placeOf = (offset: number | undefined): string =>
    offset === undefined ? path : `${path}:${lineCounter.linePos(offset).line}`;
  const [error] = document.errors;
  if (error)
    throw new ConfigError(
      `${placeOf(error.pos[0])}: This is not valid YAML. ${error.message}.${hintFor(error.code) || pasteHint(text)}`,
    );

  const file = toData(path, document) ?? {};
  const refuse = ({ path: keys, problem }: ValidationError): never => {
    const node = document.getIn(keys, true);
    const key = keys.length > 0 ? `${quote(keys.join('.'))}: ` : '';
    throw new ConfigError(`${placeOf(isNode(node) ? node.range?.[0] : undefined)}: ${key}${problem}`);
  };
  if (Number(file.version) > CONFIG_VERSION)
    refuse({ path: ['version'], problem: 'This format needs a newer linephant.' });
  const invalid = findValidationError(file, configSchema());
  if (invalid) refuse({ ...invalid, problem: hintForKey(invalid.path) ?? invalid.problem });
  for (const keys of phpKeysIn(file.overrides?.length)) {
    const php = keys.length === 1 ? file.php : file.overrides![Number(keys[1])].php;
    if (php !== undefined && !/^[5-9](?:\.\d+){0,2}$/.test(php))
      refuse({ path: keys, problem: `Expected a version such as \`7.4\`, not ${quote(php)}.` });
  }
  const lineOf = (keys: Keys): number | undefined => {
    const offset = offsetOf(document, keys);
    return offset === undefined ? undefined : lineCounter.linePos(offset).line;
  };
  return { settings: file, lineOf };
}

const phpKeysIn = (overrideCount: number = 0): Keys[] => [
  ['php'],
  ...Array.from({ length: overrideCount }, (_, index) => ['overrides', index, 'php']),
];

function offsetOf(document: Document, keys: Keys): number | undefined {
  if (keys.length === 0) return undefined;
  const parent = document.getIn(keys.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key
    : document.getIn(keys, true);
  return isNode(node) ? node.range?.[0] : offsetOf(document, keys.slice(0, -1));
}

const hintFor = (code: string): string => (code === 'BAD_ALIAS' ? ' Put a glob that starts with `*` in quotes.' : '');

/** What a copy from a web page brings along, and the parser's message does not name. */
function pasteHint(text: string): string {
  if (/^```/m.test(text)) return ' Remove the lines of backticks around it.';
  const index = text.split('\n').findIndex((line) => /^[^#]*\u00a0/.test(line));
  return index < 0 ? '' : ` Line ${index + 1} has a non-breaking space: type a plain one instead.`;
}

function toData(path: string, document: Document): ConfigFile | null {
  try {
    visit(document, {
      // A key whose entries are all commented out is as good as absent.
      Pair: (_, { value }) =>
        isScalar(value) && value.source === '' && value.value === null ? visit.REMOVE : undefined,
    });
    // Without quotes, YAML would read 8.0 as the number 8.
    const overrides = document.get('overrides');
    for (const keys of phpKeysIn(isSeq(overrides) ? overrides.items.length : 0)) {
      const php = document.getIn(keys, true);
      if (isScalar(php) && typeof php.value === 'number') php.value = php.source;
    }
    // The library counts the anchor itself as one.
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIASES + 1 })));
  } catch (error) {
    const [reason] = (error as Error).message.split('\n');
    if (/^Excessive alias count/.test(reason)) {
      throw new ConfigError(
        `${path}: It has more than ${MAX_ALIASES} aliases of one YAML anchor, counting those within other aliases. Use fewer.`,
      );
    }
    const isGlob = /^Unresolved alias/.test(reason);
    throw new ConfigError(`${path}: This YAML cannot be read. ${reason}.${isGlob ? hintFor('BAD_ALIAS') : ''}`);
  }
}
