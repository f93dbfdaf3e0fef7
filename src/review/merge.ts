import type { Change } from './change.js';
import { compare, type Comparison } from './compare.js';
import { identityOf } from './old-findings.js';

type Options = Parameters<typeof compare>[1];

/** Like `compare`, but in a merge a finding is new only if it is new against each parent. */
export async function compareWithParents(change: Change, options: Options): Promise<Comparison> {
  let comparison = await compare(change, options);
  for (const parent of change.otherParents ?? []) {
    const open = new Set(comparison.files.flatMap(({ file, reported }) => (reported.length > 0 ? file.path : [])));
    if (open.size === 0) break;
    // The other files only tell where code moved from, so they are the ones to lose to the limit on files.
    const files = parent.files.toSorted((a, b) => Number(open.has(b.path)) - Number(open.has(a.path)));
    const other = await compare({ ...change, files, mergeBase: parent.tree }, options);
    comparison = {
      files: newInBoth(comparison.files, other.files),
      unchecked: [
        ...comparison.unchecked,
        ...other.unchecked.filter(
          ({ path }) => open.has(path ?? '') && !comparison.unchecked.some((known) => known.path === path),
        ),
      ],
    };
  }
  return comparison;
}

function newInBoth(files: Comparison['files'], others: Comparison['files']): Comparison['files'] {
  const byPath = new Map(others.map((other) => [other.file.path, other.reported]));
  return files.map((compared) => {
    const alsoNew = new Set(byPath.get(compared.file.path)?.map(({ finding }) => identityOf(finding)));
    const reported = compared.reported.filter(({ finding }) => alsoNew.has(identityOf(finding)));
    return { ...compared, reported, oldFindings: compared.oldFindings + compared.reported.length - reported.length };
  });
}
