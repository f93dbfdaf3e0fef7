import { isExternal } from '../../review/external/linter.js';
import type { CheckedFile, Format } from './format.js';
import { countByRule, type FileCounts } from './rule-counts.js';

/** All that a report needs of a file. It is far cheaper to hand to another thread than the findings. */
export interface PrintedFile {
  readonly path: string;
  readonly text: string;
  readonly counts: FileCounts;
  readonly anyFixable: boolean;
}

export function printFile(format: Format, file: CheckedFile): PrintedFile {
  const { path, findings } = file;
  // `linephant fix` does not run another program.
  const anyFixable = findings.some((finding) => finding.edits && !isExternal(finding));
  return { path, text: format.file(file), counts: countByRule(findings), anyFixable };
}
