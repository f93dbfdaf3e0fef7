/** The entries of a table by PHPUnit version that a fixer's `target` option covers. */
export function upTo(target: string, table: Readonly<Record<string, readonly string[]>>): string[] {
  return Object.entries(table).flatMap(([version, names]) =>
    target === 'newest' || Number(version) <= Number(target) ? names : [],
  );
}
