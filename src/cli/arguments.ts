import { parseArgs, type ParseArgsConfig } from 'node:util';
import { suggest } from '../text/nearest.js';
import { hintFor } from './flag-hints.js';

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Flags> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Node's own messages about flags speak to programmers, and suggest nothing. */
export function readArguments<const Known extends Flags>(args: string[], options: Known): Parsed<Known> {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((each) => `--${each}`);
      const hint = hintFor(rawName, Object.keys(options)) ?? suggest(rawName, known).trim();
      throw new Error(`There is no option \`${rawName}\`. ${hint || 'See `linephant --help`.'}`);
    }
    const hasValue = !!value && (inlineValue || !value.startsWith('--'));
    if (hasValue !== (options[name].type === 'string'))
      throw new Error(`\`${rawName}\` ${hasValue ? 'takes no' : 'needs a'} value.`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}
