const LONGEST_QUOTE = 60;
/** Longer than any real name or path. */
const LONGEST_ADVICE = 1000;

/** The user's code for a message: on one line, cut short, and between backticks that it cannot end. */
export function quote(code: string, longest: number = LONGEST_QUOTE): string {
  const line = code.slice(0, longest + 1).replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ');
  return `\`${(code.length > longest ? `${line.slice(0, longest - 3)}...` : line).replaceAll('`', "'")}\``;
}

/** For a name, path or text that the reader has to type or find, and so needs in full. */
export const quoteWhole = (code: string): string => quote(code, LONGEST_ADVICE);

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
