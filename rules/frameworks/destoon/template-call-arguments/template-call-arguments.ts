import { type CodeToken, defineRule } from '../../../../src/rule-api.js';
import { literalOf } from './arguments.js';

/** Undefined for an argument that is computed. */
type Literals = readonly (string | undefined)[];
type Arguments = readonly (readonly CodeToken[])[];

const MESSAGES = {
  tagArguments: () => 'Give `tag()` its query, and at most a cache time after it.',
  cacheTime: () => 'Give the cache time in seconds, or as 0, -1 or -2.',
  substringArguments: () => 'Give `dsubstr()` the text, then a length, then any suffix.',
  dateArguments: () => 'Give `date()` the format, then the timestamp.',
};

type MessageId = keyof typeof MESSAGES;

const fits = (literal: string | undefined, pattern: RegExp): boolean => literal === undefined || pattern.test(literal);

function checkTag(given: Literals): MessageId | undefined {
  if (given.length < 1 || given.length > 2) return 'tagArguments';
  return fits(given[1], /^(?:\d+|-[12])$/) ? undefined : 'cacheTime';
}

/** Newer versions take a start as a fourth argument. */
function checkSubstring(given: Literals): MessageId | undefined {
  const isRight =
    given.length >= 2 &&
    given.length <= 4 &&
    fits(given[1], /^\d+$/) &&
    fits(given[0], /\D/) &&
    fits(given[3], /^\d+$/);
  return isRight ? undefined : 'substringArguments';
}

const TIMESTAMP = /^(?:time\(\)|\$\w+\[['"]?(?:add|edit|to|from)time['"]?\]|\$DT_TIME)$/;

function checkDate(given: Literals, [first = []]: Arguments): MessageId | undefined {
  const startsWithTime = TIMESTAMP.test(first.map(({ text }) => text).join(''));
  const isRight =
    !startsWithTime && given.length >= 1 && given.length <= 2 && fits(given[0], /\D/) && fits(given[1], /^-?\d+$/);
  return isRight ? undefined : 'dateArguments';
}

const CHECKS = new Map<string, (given: Literals, written: Arguments) => MessageId | undefined>([
  ['tag', checkTag],
  ['dsubstr', checkSubstring],
  ['date', checkDate],
]);

export default defineRule({
  name: 'template-call-arguments',
  description:
    'Requires the right number and order of arguments for `tag()`, `dsubstr()` and `date()`. Swapped arguments print wrong text, often with no error. Only literals and the usual timestamps are checked.',
  language: 'template',
  messages: MESSAGES,
  example: { bad: "{date($sent, 'd.m.')}\n", good: "{date('d.m.', $sent)}\n" },
  create: ({ report }) => ({
    call(call) {
      const id = CHECKS.get(call.name)?.(call.arguments.map(literalOf), call.arguments);
      if (id) report({ at: call, id });
    },
  }),
});
