/** The part of JSON Schema that options use. It validates a configuration, and is published for editors. */
export interface Schema {
  readonly type?: 'boolean' | 'integer' | 'string' | 'array' | 'object' | 'null';
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly format?: 'regex';
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
  readonly anyOf?: readonly Schema[];
}

/** What `init` and the merging of presets may assume of an option. */
export interface Hints<Value> {
  /** The value that asks for nothing. */
  readonly noOpinion?: Value;
  /** The values that each ask for a style of their own, the most usual first. For a choice of words, all the others. */
  readonly styles?: readonly Value[];
  /** Of a limit: the usual values, in rising order. */
  readonly limits?: readonly Value[];
  /** Another style is taken only if it leaves at most this share of the findings. */
  readonly switchBelow?: number;
  /** Of a least number: the option that makes it exact, without which 0 asks for nothing. */
  readonly exactWith?: string;
}

export interface Option<Value> extends Schema {
  readonly description: string;
  readonly default: Value;
  readonly hints?: Hints<Value>;
}

export type OptionTable = Readonly<Record<string, Option<unknown>>>;
export type OptionValues<Table extends OptionTable> = { readonly [Name in keyof Table]: Table[Name]['default'] };

function shaped<Value>(
  schema: Schema,
  initial: Value,
  description: string,
  hints?: Hints<NoInfer<Value>>,
): Option<Value> {
  return { ...schema, default: initial, description, hints };
}

const COUNT: Schema = { type: 'integer', minimum: 0, maximum: 100_000 };

/** Each takes the default, then a sentence for the docs. */
export const option = {
  boolean: (initial: boolean, description: string) => shaped({ type: 'boolean' }, initial, description),
  integer: (initial: number, description: string) => shaped(COUNT, initial, description),
  spaces: (initial: number, description: string, hints?: Hints<number>) =>
    shaped(COUNT, initial, description, { styles: [0, 1], ...hints }),
  // Where deeper lines are left alone, a smaller indent always fits a little better.
  indentSize: (initial: number, description: string) =>
    shaped({ ...COUNT, minimum: 1, maximum: 16 }, initial, description, { styles: [4, 2, 3, 8], switchBelow: 0.25 }),
  lineLength: (initial: number, description: string) =>
    shaped(COUNT, initial, description, { limits: [80, 100, 120, 140, 160, 200] }),
  string: (initial: string, description: string) => shaped({ type: 'string' }, initial, description, { noOpinion: '' }),
  pattern: (initial: string, description: string) =>
    shaped({ type: 'string', format: 'regex' }, initial, description, { noOpinion: '' }),
  list: (initial: readonly string[], description: string) =>
    shaped({ type: 'array', items: { type: 'string' } }, initial, description, { noOpinion: [] }),
  map: (initial: Readonly<Record<string, string>>, description: string) =>
    shaped({ type: 'object', additionalProperties: { type: 'string' } }, initial, description, { noOpinion: {} }),
  choice: <const Word extends string>(
    words: readonly Word[],
    initial: NoInfer<Word>,
    description: string,
    hints?: Hints<NoInfer<Word>>,
  ) => shaped<Word>({ enum: words }, initial, description, hints),
  choices: <const Word extends string>(
    words: readonly Word[],
    initial: readonly NoInfer<Word>[],
    description: string,
  ) => shaped<readonly Word[]>({ type: 'array', items: { enum: words } }, initial, description, { noOpinion: [] }),
  shaped,
};

/** The options as they are published: plain JSON Schema. */
export function schemasOf(table: OptionTable = {}): Record<string, Schema> {
  return Object.fromEntries(Object.entries(table).map(([name, each]) => [name, { ...each, hints: undefined }]));
}

export function defaultsOf(table: OptionTable = {}): Record<string, unknown> {
  return Object.fromEntries(Object.entries(table).map(([name, each]) => [name, each.default]));
}

/** A comment gives every value as text. What does not fit the type stays text, for validation to refuse. */
export function valueFromText(given: string, { type }: Schema): unknown {
  const text = given.trim();
  if (type === 'boolean' && /^(?:true|false|[01]?)$/i.test(text)) return /true|1/i.test(text);
  if (type === 'integer' && /^\d+$/.test(text)) return Number(text);
  if (type === 'array') return text.split(',').flatMap((item) => item.trim() || []);
  return given;
}
