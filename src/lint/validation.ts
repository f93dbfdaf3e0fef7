import { suggest } from '../text/nearest.js';
import { quote } from '../text/quote.js';
import type { Schema } from './options.js';

export interface ValidationError {
  /** The keys that lead to the value. */
  readonly path: readonly (string | number)[];
  /** A sentence. */
  readonly problem: string;
}

const TYPE_WORDS = {
  boolean: '`true` or `false`',
  integer: 'a whole number',
  string: 'text',
  array: 'a list',
  object: 'a map of keys and values',
  null: 'nothing',
};

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

const spell = (value: unknown): string => quote(typeof value === 'string' ? value : JSON.stringify(value));

export function expectation(schema: Schema): string {
  if (schema.anyOf) return schema.anyOf.map(expectation).join(', or ');
  return schema.enum ? `one of ${schema.enum.map(spell).join(', ')}` : TYPE_WORDS[schema.type!];
}

/** The first place where a value departs from its schema. A general validator takes longer to load than a check to run. */
export function findValidationError(
  value: unknown,
  schema: Schema,
  path: ValidationError['path'] = [],
): ValidationError | undefined {
  const invalid = (problem: string): ValidationError => ({ path, problem });
  const isQuoted = typeof value === 'string' && /^(?:\d+|true|false)$/.test(value);
  const unexpected = (): string =>
    `Expected ${expectation(schema)}, not ${spell(value)}${isQuoted ? ' in quotes' : ''}.`;
  if (schema.anyOf) {
    const sameType = schema.anyOf.filter((each) => (each.type ?? typeOf(each.enum?.[0])) === typeOf(value));
    const errors = schema.anyOf.map((each) => findValidationError(value, each, path));
    if (errors.includes(undefined)) return undefined;
    return sameType.length > 0 ? errors[schema.anyOf.indexOf(sameType[0])] : invalid(unexpected());
  }
  if (schema.enum && !schema.enum.includes(value))
    return invalid(unexpected() + suggest(String(value), schema.enum.map(String)));
  if (schema.type && schema.type !== typeOf(value)) return invalid(unexpected());
  if (typeof value === 'number' && (value < (schema.minimum ?? value) || value > (schema.maximum ?? value))) {
    return invalid(`Expected a number from ${schema.minimum} to ${schema.maximum}, not ${value}.`);
  }
  if (schema.format === 'regex' && !isRegex(value as string))
    return invalid(`${spell(value)} is no regular expression.`);
  if (Array.isArray(value)) return findInEntries([...value.entries()], () => schema.items ?? {}, path);
  return schema.type === 'object' ? findInMap(value as object, schema, path) : undefined;
}

function findInMap(
  map: object,
  { properties = {}, required = [], additionalProperties }: Schema,
  path: ValidationError['path'],
): ValidationError | undefined {
  const missing = required.find((key) => !Object.hasOwn(map, key));
  if (missing) return { path, problem: `The key \`${missing}\` is missing.` };
  const unknown = Object.keys(map).find((key) => !Object.hasOwn(properties, key));
  if (unknown !== undefined && additionalProperties === false) {
    const known = Object.keys(properties);
    const hint = suggest(unknown, known) || (known.length <= 12 ? ` Known here: ${known.map(spell).join(', ')}.` : '');
    return { path: [...path, unknown], problem: `${spell(unknown)} is unknown.${hint}` };
  }
  const schemaFor = (key: string | number): Schema =>
    Object.hasOwn(properties, key) ? properties[key] : additionalProperties || {};
  return findInEntries(Object.entries(map), schemaFor, path);
}

function findInEntries(
  entries: readonly [string | number, unknown][],
  schemaFor: (key: string | number) => Schema,
  path: ValidationError['path'],
): ValidationError | undefined {
  for (const [key, value] of entries) {
    const invalid = findValidationError(value, schemaFor(key), [...path, key]);
    if (invalid) return invalid;
  }
  return undefined;
}

function isRegex(pattern: string): boolean {
  try {
    return new RegExp(pattern) instanceof RegExp;
  } catch {
    return false;
  }
}
