const WORD = /[a-z\d\u0080-\uffff]+/g;

/** Of `src/Old_Till.php`, `till`: PSR-0 takes an underscore in the name of a class for a folder. */
function lastWordOf(path: string): string {
  const stem = path.slice(path.lastIndexOf('/') + 1, path.includes('.') ? path.lastIndexOf('.') : undefined);
  return stem.slice(stem.lastIndexOf('_') + 1).toLowerCase();
}

/** Whether a file's name, in any letter case, may stand in one of the texts. It errs towards yes. */
export function namedIn(texts: Iterable<string>): (path: string) => boolean {
  const words = new Set(['']);
  for (const text of texts) for (const word of text.toLowerCase().match(WORD) ?? []) words.add(word);
  return (path) => words.has(lastWordOf(path));
}
