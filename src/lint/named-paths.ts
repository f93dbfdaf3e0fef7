const WORD = /[A-Z\d\u0080-\uffff]+/g;

/** In lower case alone, a Greek sigma would depend on what follows it. */
const withoutCase = (text: string): string => text.toLowerCase().toUpperCase();

/** Of `src/Old_Till.php`, `TILL`: PSR-0 takes an underscore in the name of a class for a folder. */
function lastWordOf(path: string): string {
  const stem = path.slice(path.lastIndexOf('/') + 1, path.includes('.') ? path.lastIndexOf('.') : undefined);
  return withoutCase(stem.slice(stem.lastIndexOf('_') + 1));
}

/** Whether a file's name, in any letter case, may stand in one of the texts. It may give false positives. */
export function namedIn(texts: Iterable<string>): (path: string) => boolean {
  const words = new Set(['']);
  for (const text of texts) for (const word of withoutCase(text).match(WORD) ?? []) words.add(word);
  return (path) => words.has(lastWordOf(path));
}
