import { structuredPatch } from 'diff';
import { treeOf } from '../../src/lint/tree.js';
import { reviewChange } from '../../src/review/review-change.js';

type Files = Record<string, string | Uint8Array>;

export const CONFIG = '.github/linephant.yml';

/** A configuration with only the three rules that these tests rely on. */
export const rules = (more = '') =>
  `extends: []\nrules:\n  elseif: warning\n  keyword-case: error\n  trailing-whitespace: error\n${more}`;

export const php = (...lines: string[]) => `<?php\n\n${lines.join('\n')}\n`;

export function patchOf(before: string | Uint8Array, after: string | Uint8Array) {
  const [old, now] = [before, after].map((content) => Buffer.from(content).toString());
  const { hunks } = structuredPatch('', '', old, now, '', '', { context: 3 });
  const side = (start: number, count: number) => `${count === 0 ? start - 1 : start},${count}`;
  const texts = hunks.map((hunk) =>
    [`@@ -${side(hunk.oldStart, hunk.oldLines)} +${side(hunk.newStart, hunk.newLines)} @@`, ...hunk.lines].join('\n'),
  );
  return texts.join('\n') || undefined;
}

/** `renames` gives the former path for a present one. Both sides get the usual configuration unless they have one. */
export function changeOf(before: Files, after: Files, { renames = {}, patches = true, config = rules() } = {}) {
  const [base, head]: Files[] = [before, after].map((files) => (config ? { [CONFIG]: config, ...files } : files));
  const formerPaths = Object.values(renames);
  const files = Object.keys({ ...base, ...head })
    .filter((path) => base[path] !== head[path] && !formerPaths.includes(path))
    .map((path) => {
      const basePath = renames[path] ?? (path in base ? path : undefined);
      const patch = patches ? patchOf(base[basePath] ?? '', head[path] ?? '') : undefined;
      return { path, basePath, removed: !(path in head), patch };
    });
  return { files, head: treeOf(head), mergeBase: treeOf(base), configTree: treeOf(base) };
}

export const findingsOf = (review) => review.groups.flatMap((group) => group.findings);

/** Each reported finding as `path:line rule`. */
export async function reported(...args: Parameters<typeof changeOf>) {
  const review = await reviewChange(changeOf(...args));
  expect(review.unchecked).toEqual([]);
  return findingsOf(review).map(({ path, line, rule }) => `${path}:${line} ${rule}`);
}

/** Commits suggestions one by one in the given order, as GitHub does, each at the lines that it has moved to. */
export function commitSuggestions(text: string, groups) {
  const lines = text.split('\n');
  groups.forEach(({ lines: { first, last }, suggestion }, index) => {
    const above = groups.slice(0, index).filter((done) => done.lines.first < first);
    const shift = above.reduce(
      (sum, done) => sum + done.suggestion.length - (done.lines.last - done.lines.first + 1),
      0,
    );
    lines.splice(first - 1 + shift, last - first + 1, ...suggestion);
  });
  return lines.join('\n');
}
