import { distance } from 'fastest-levenshtein';

const plain = (word: string): string => word.slice(0, 200).toLowerCase().replace(/[-_ ]/g, '');

/** The known word that the fewest changes of a letter lead to. Case and separators do not count. */
export function nearestTo(typed: string, known: Iterable<string>): { word: string; steps: number } | undefined {
  const all = Array.from(known, (word) => ({ word, steps: distance(plain(typed), plain(word)) }));
  return all.sort((a, b) => a.steps - b.steps)[0];
}

/** " Did you mean `x`?" for the known word nearest to a mistyped one; empty where none is near. */
export function suggest(typed: string, known: Iterable<string>): string {
  const nearest = nearestTo(typed, known);
  return nearest && nearest.steps <= Math.max(2, typed.length / 2, nearest.word.length / 2)
    ? ` Did you mean \`${nearest.word}\`?`
    : '';
}

/** Whether a word is another but for its letter case, one letter, or two neighbours that changed places. */
export function isTypoOf(typed: string, word: string): boolean {
  const [a, b] = [plain(typed), plain(word)];
  if (Math.abs(a.length - b.length) > 1) return false;
  const steps = distance(a, b);
  const lettersOf = (text: string): string => [...text].sort().join('');
  return typed !== word && (steps <= 1 || (steps === 2 && lettersOf(a) === lettersOf(b)));
}
