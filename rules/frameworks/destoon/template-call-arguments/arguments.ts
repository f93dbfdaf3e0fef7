import type { CodeToken } from '../../../../src/rule-api.js';

/** The value of an argument that is one number, or one string without variables. */
export function literalOf(argument: readonly CodeToken[] = []): string | undefined {
  const [first, second] = argument;
  if (argument.length === 2 && first.text === '-' && second.kind === 'number') return `-${second.text}`;
  if (argument.length !== 1) return undefined;
  if (first.kind === 'number') return first.text;
  return first.kind === 'string' && !first.text.includes('$') ? first.text.slice(1, -1) : undefined;
}
