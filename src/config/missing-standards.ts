export const WITH_PHPCS = "`--with phpcs` runs the project's own phpcs for the rest.";

// A check's title has to stay short.
const MOST_NAMED = 3;
const LONGEST_NAME = 45;

/** For a check's title and the last line of a run, without a full stop. Empty if none is missing. */
export function missingStandardsText(standards: readonly string[], markUp: (name: string) => string = String): string {
  if (standards.length === 0) return '';
  const names = standards.slice(0, MOST_NAMED).map((name) => markUp(shortened(name)));
  if (standards.length > MOST_NAMED) names.push(`${standards.length - MOST_NAMED} more`);
  return names.length === 1
    ? `Not checked: the standard ${names[0]}, which is not supported`
    : `Not checked: the standards ${names.slice(0, -1).join(', ')} and ${names.at(-1)}, which are not supported`;
}

/** The end of a path says most. */
function shortened(name: string): string {
  const short = name.length > LONGEST_NAME ? `...${name.slice(-LONGEST_NAME).replace(/^[^/]*(?=\/.)/, '')}` : name;
  return short.replace(/\s+/g, ' ');
}
