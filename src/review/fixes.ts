import { linterFor } from '../config/linters.js';
import type { SourceFile } from '../lint/engine.js';
import type { Finding } from '../lint/finding.js';
import type { FixResult } from '../lint/fixer.js';
import { Focus } from '../lint/focus.js';
import type { Linter } from '../lint/linter.js';
import type { Edit } from '../text/edits.js';
import { Source } from '../text/source.js';
import type { LineRange } from './change.js';
import type { Lintable } from './examine.js';
import { addExternalFixes } from './external/fixes.js';
import { identityOf, OldFindings } from './old-findings.js';
import { suggest, type Anchored, type Suggestion } from './suggestions.js';

export interface ProposeFixesInput {
  readonly file: Lintable;
  readonly reported: readonly Anchored[];
  /** Where suggestions are wanted. None reaches from one range into the next. */
  readonly hunks: readonly LineRange[];
  /** The file as another program's fixer leaves it. */
  readonly fixed?: Uint8Array;
}

export interface ProposedFixes {
  /** The proven fix of each reported finding, in their order. */
  readonly edits: readonly (readonly Edit[] | undefined)[];
  readonly suggestions: readonly Suggestion[];
}

export interface FixInput {
  readonly file: Lintable;
  readonly reported: readonly Finding[];
}

export async function proposeFixes(
  input: ProposeFixesInput,
  linter: Linter,
  decoded: SourceFile,
): Promise<ProposedFixes> {
  const own = proposeOwnFixes(input, linter, decoded);
  return input.file.external ? addExternalFixes(input, own) : own;
}

function proposeOwnFixes({ reported, hunks }: ProposeFixesInput, linter: Linter, decoded: SourceFile): ProposedFixes {
  const all = reported.map(({ finding }) => finding);
  const only = new Set(all.map(({ rule }) => rule));
  const { findings } = linter.lint(decoded, { prove: true, only, focus: new Focus(all) });
  const proven = new Map(findings.map((finding) => [identityOf(finding), finding.edits]));
  const edits = reported.map(({ finding }) => proven.get(identityOf(finding)));
  const fixable = reported.filter((_, index) => edits[index]);
  return { edits, suggestions: fixable.length > 0 ? suggest(linter, decoded, { reported: all, fixable, hunks }) : [] };
}

export async function fixReported({ file, reported }: FixInput): Promise<{ bytes: Uint8Array; fixed: number }> {
  const decoded = { ...file, source: Source.decode(file.bytes) };
  const { source, fixed } = fixFindings(await linterFor(file.ruleSet), decoded, reported);
  return { bytes: source.encode(), fixed };
}

/** Fixes these findings and what those fixes raise, and leaves the file's other findings as they are. */
export function fixFindings(linter: Linter, file: SourceFile, reported: readonly Finding[]): FixResult {
  const oldFindings = new OldFindings(reported);
  return linter.fix(file, (findings, _, lastEdits) => {
    const old = oldFindings.among(findings, lastEdits);
    return findings.filter((finding) => !old.has(finding));
  });
}
