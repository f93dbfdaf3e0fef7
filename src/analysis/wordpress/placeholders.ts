/**
 * The pattern of a placeholder in the style of `sprintf()`, with one of these letters at its end. A space counts as
 * padding only before a width, so that "100% of" holds none.
 */
export const placeholderPattern = (letters: string): string =>
  String.raw`%(?:\d+\$)?[+-]?(?:(?:'.)?-?\d*| -?\d+)(?:\.(?: |'.)?\d+)?[${letters}]`;
