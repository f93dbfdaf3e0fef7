import { type CodeToken, defineRule } from '../../../../src/rule-api.js';
import { literalOf } from './arguments.js';

/** Undefined for an argument that is computed. */
type Literals = readonly (string | undefined)[];
type Arguments = readonly (readonly CodeToken[])[];

const fits = (literal: string | undefined, pattern: RegExp): boolean => literal === undefined || pattern.test(literal);

function checkTag(given: Literals): string | undefined {
  if (given.length < 1 || given.length > 2) return 'Give `tag()` its query, and at most a cache time after it.';
  return fits(given[1], /^(?:\d+|-[12])$/) ? undefined : 'Give the cache time in seconds, or as 0, -1 or -2.';
}

/** Newer versions take a start as a fourth argument. */
function checkSubstring(given: Literals): string | undefined {
  const isRight =
    given.length >= 2 &&
    given.length <= 4 &&
    fits(given[1], /^\d+$/) &&
    fits(given[0], /\D/) &&
    fits(given[3], /^\d+$/);
  return isRight ? undefined : 'Give `dsubstr()` the text, then a length, then any suffix.';
}

const TIMESTAMP = /^(?:time\(\)|\$\w+\[['"]?(?:add|edit|to|from)time['"]?\]|\$DT_TIME)$/;

function checkDate(given: Literals, [first = []]: Arguments): string | undefined {
  const startsWithTime = TIMESTAMP.test(first.map(({ text }) => text).join(''));
  const isRight =
    !startsWithTime && given.length >= 1 && given.length <= 2 && fits(given[0], /\D/) && fits(given[1], /^-?\d+$/);
  return isRight ? undefined : 'Give `date()` the format, then the timestamp.';
}

const CHECKS = new Map<string, (given: Literals, written: Arguments) => string | undefined>([
  ['tag', checkTag],
  ['dsubstr', checkSubstring],
  ['date', checkDate],
]);

export default defineRule({
  name: 'template-call-arguments',
  description:
    'Checks the number and the order of the arguments of `tag()`, `dsubstr()` and `date()`. Only literals and the usual timestamps are judged.',
  language: 'template',
  example: { bad: "{date($sent, 'd.m.')}\n", good: "{date('d.m.', $sent)}\n" },
  create: ({ report }) => ({
    call(call) {
      const message = CHECKS.get(call.name)?.(call.arguments.map(literalOf), call.arguments);
      if (message) report({ at: call, message });
    },
  }),
});
