// Lists of forbidden names or code, for the rules that take one.
import { option, type Option, quote, shared } from '../rule-api.js';

/** The rules that forbid what a team lists. For `sameFaultAs`: their message can hold the team's own advice. */
export const TEAM_BANS: readonly string[] = ['forbidden-calls', 'forbidden-tokens', 'function-aliases'];

/** Names alone, or each name with the team's own message. */
export type Bans = readonly string[] | Readonly<Record<string, string | null>>;

export function bansOption(initial: Bans, description: string): Option<Bans> {
  const list = { type: 'array', items: { type: 'string' } } as const;
  const map = { type: 'object', additionalProperties: { anyOf: [{ type: 'string' }, { type: 'null' }] } } as const;
  return option.shaped({ anyOf: [list, map] }, initial, description, { noOpinion: [] });
}

export function entriesOf(bans: Bans): [banned: string, message: string][] {
  if (Array.isArray(bans)) return bans.map((banned) => [banned, '']);
  return Object.entries(bans).map(([banned, message]) => [banned, message ?? '']);
}

/** Whether the text is the pieces in order, with anything between them. */
function fitsPieces(text: string, pieces: readonly string[]): boolean {
  if (!text.startsWith(pieces[0])) return false;
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return text.slice(at).endsWith(pieces.at(-1)!);
}

/** Finds the message for a name in lower case; undefined if the name is not listed. `*` matches any text. */
export const banFinder = shared((bans: Bans): ((name: string) => string | undefined) => {
  const entries = entriesOf(bans).map(
    ([name, message]) =>
      [
        name
          .trim()
          .replace(/^\\|\(\)?$/g, '')
          .toLowerCase(),
        message,
      ] as const,
  );
  const exact = new Map(entries);
  const patterns = entries.flatMap(([name, message]) =>
    name.includes('*') ? { pieces: name.split('*'), message } : [],
  );
  return (name) => exact.get(name) ?? patterns.find(({ pieces }) => fitsPieces(name, pieces))?.message;
});

/** Names the code, then gives the team's words on one line. */
export function banMessage({ code, reason }: { code: string; reason: string }): string {
  const words = reason.trim().replace(/\s+/g, ' ');
  if (words === '') return `Do not use ${quote(code)}.`;
  return `Do not use ${quote(code)}: ${words}${/[.?!。]$/.test(words) ? '' : '.'}`;
}
