import type { Finding } from '../lint/finding.js';
import type { Change } from '../review/change.js';
import type { ReviewOptions } from '../review/compare-change.js';
import { reviewChange } from '../review/review-change.js';
import { Source } from '../text/source.js';
import type { ExitStatus } from './command.js';
import type { Format } from './formats/format.js';
import { printFile } from './formats/printed-file.js';
import { note } from './output.js';
import { Report } from './report.js';

/** What the App would report. With `learn`, the exit status is the App's verdict too. */
export async function checkChange(change: Change, options: ReviewOptions, format: Format): Promise<ExitStatus> {
  const review = await reviewChange(change, { ...options, suggest: false, externalFixes: format.showsFixes });
  review.notices.forEach(note);
  if (review.styleChecked !== undefined) {
    const extent = review.styleChecked ? 'only a syntax error fails' : 'only the syntax is checked';
    const style = review.styleName ? `Its code is in ${review.styleName}'s style. ` : '';
    note(
      `The base has no configuration, so ${extent}${review.packagesChecked ? ', except in packages with a ruleset' : ''}. ${style}\`linephant init\` writes one.`,
    );
  }
  const passes = options.learn && review.verdict !== 'failure';
  const byPath = new Map<string, Finding[]>();
  for (const { path, findings } of review.groups) {
    if (!byPath.has(path)) byPath.set(path, []);
    for (const finding of findings) byPath.get(path)!.push(finding);
  }
  const contents = await change.head.read([...byPath.keys()]);
  const report = new Report(format, passes ? 'never' : review.settings.failOn, byPath.size, review);
  for (const [path, findings] of byPath) {
    const source = Source.decode(contents.get(path) ?? new Uint8Array());
    await report.add(printFile(format, { path, source, findings }));
  }
  Object.assign(report.totals, { files: review.checkedFiles, old: review.oldFindings });
  for (const { path, reason, isExternal } of review.unchecked) {
    if (passes && !isExternal) note(`Not checked: ${path === undefined ? '' : `${path}: `}${reason}`);
    else report.addFailure(path, reason);
  }
  return report.end();
}
