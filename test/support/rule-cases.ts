import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** By rule: its path below rules/, without the extension. */
export const RULE_PLACES = new Map(
  Array.from(readFileSync('rules/index.ts', 'utf8').matchAll(/'\.\/(.+)\.js'/g), ([, place]) => [
    basename(place),
    place,
  ]),
);

/** A rule that is a folder of its own has its cases in one file all the same. */
export async function casesOf(rule: string) {
  const place = RULE_PLACES.get(rule)!.replace(/(?<!^php\/)\b([^/]+)\/\1$/, '$1');
  return (await import(`../rules/${place}.cases.ts`)).default;
}
