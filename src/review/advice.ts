import { linterFor } from '../config/linters.js';
import type { Finding } from '../lint/finding.js';
import { Source } from '../text/source.js';
import { proposeFixes, type ProposedFixes, type ProposeFixesInput } from './fixes.js';
import { ignoreHints, type IgnoreStep } from './ignore-hints.js';

export interface AdviceInput extends ProposeFixesInput {
  /** The reported findings that can get a comment. */
  readonly shown: readonly Finding[];
}

/** What the author can do about the findings in a file. */
export interface Advice extends ProposedFixes {
  /** For each of `shown`. */
  readonly hints?: readonly (readonly IgnoreStep[])[];
}

/** Proofs, suggestions and hints all start from the same text, so they are one task and share one parse. */
export async function advise(input: AdviceInput): Promise<Advice> {
  const { file, shown } = input;
  const decoded = { ...file, source: Source.decode(file.bytes) };
  const linter = (await linterFor(file.ruleSet)).keeping(decoded);
  return {
    ...(await proposeFixes(input, linter, decoded)),
    hints: shown.length > 0 ? await ignoreHints({ file, reported: shown }, linter.keptDocument) : undefined,
  };
}
