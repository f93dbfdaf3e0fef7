import { missingStandardsText } from '../../config/missing-standards.js';
import { isExternal } from '../../review/external/linter.js';
import type { ReportedFinding, Review } from '../../review/review.js';
import { bulletList, code, codeBlock, count, paragraphs, prose, shorten } from './markdown.js';
import { allFindings } from './plan.js';

export interface Summary {
  readonly title: string;
  readonly summary: string;
}

/** How the findings reach the author, which the summary explains. */
export interface Presentation {
  readonly annotated: number;
  /** Findings past the limit on annotations. */
  readonly unshown: number;
  readonly dismissed: number;
  /** Why there are no comments, where one would expect them. */
  readonly withoutComments?: string;
  readonly offersFixAll: boolean;
  readonly mergeBaseSha: string;
}

/** GitHub takes 65,535 bytes; the rest is for a last heading, and for a note from Fix all. */
const MOST_BYTES = 62_000;
/** In bytes. Together they leave room for the sentences between them. */
const ROOM = { unchecked: 10_000, rules: 6000, files: 24_000, suppressions: 6000, notices: 5000 };
const LONGEST_ITEM = 600;
const MOST_LINES_NAMED = 5;
const MOST_ITEMS_UNFOLDED = 10;

export function summarise(review: Review, presentation: Presentation): Summary {
  const findings = allFindings(review);
  const { unchecked, addedSuppressions, notices } = review;
  const report = paragraphs(
    opening(review, findings),
    aboutMissingStandards(review),
    section(
      'Not checked',
      unchecked.map(({ path, reason }) => (path === undefined ? '' : `${code(path)}: `) + sentence(reason)),
      ROOM.unchecked,
    ),
    howToFix(findings, presentation),
    whereToLook(presentation),
    findings.length > MOST_ITEMS_UNFOLDED && section('By rule', byRule(findings), ROOM.rules),
    section('By file', byFile(findings), ROOM.files),
    section(
      'Suppression comments added',
      addedSuppressions.map(({ path, line, text }) => `${code(`${path}:${line}`)} ${code(shorten(text, 200))}`),
      ROOM.suppressions,
    ),
    section('About the configuration', notices.map(sentence), ROOM.notices),
  );
  const summary = paragraphs(report, offer(review, MOST_BYTES - Buffer.byteLength(report)));
  return { title: titleOf(review, findings), summary };
}

export function failureSummary(reason: string, conclusion: 'failure' | 'neutral'): Summary {
  const advice = 'This says nothing about your code. **Re-run** the check, and it will most likely go through.';
  const effect = conclusion === 'neutral' && 'Nothing was checked. In this repository, that does not block the merge.';
  return { title: 'The review could not finish', summary: paragraphs(prose(reason), effect, advice) };
}

/** Such as "2 errors and 1 warning". */
export function tally(findings: readonly ReportedFinding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  return [errors && count(errors, 'error'), warnings && count(warnings, 'warning')].filter(Boolean).join(' and ');
}

function titleOf({ unchecked, checkedFiles, missingStandards }: Review, findings: readonly ReportedFinding[]): string {
  const gap = missingStandardsText(missingStandards) || (unchecked.length > 0 && 'Not everything was checked');
  const title = [tally(findings), gap].filter(Boolean).join('. ');
  return title || (checkedFiles === 0 ? 'No files to check' : 'No new findings');
}

function opening(review: Review, findings: readonly ReportedFinding[]): string | false {
  const { checkedFiles, oldFindings, unchecked, settings, verdict } = review;
  if (checkedFiles === 0 && findings.length === 0) {
    return unchecked.length === 0 && 'This change touches no file that linephant reads.';
  }
  const affected = new Set(findings.map(({ path }) => path)).size;
  const files = `${affected > 0 && affected < checkedFiles ? `${affected.toLocaleString('en-US')} of ` : ''}${count(checkedFiles, 'changed file')}`;
  return [
    `${findings.length === 0 ? 'Nothing new' : `**${tally(findings)}**`} in ${files}.`,
    oldFindings > 0 && `${count(oldFindings, 'older finding')} ${oldFindings === 1 ? 'was' : 'were'} left alone.`,
    findings.length > 0 && verdict !== 'failure' && 'Nothing here blocks the merge.',
    verdict === 'failure' &&
      settings.failOn === 'error' &&
      findings.some(({ severity }) => severity === 'warning') &&
      'Warnings do not fail the check.',
  ]
    .filter(Boolean)
    .join(' ');
}

function aboutMissingStandards({ missingStandards, phpcsWouldHelp }: Review): string | false {
  if (missingStandards.length === 0) return false;
  const advice =
    'Only the supported rules ran, so the check cannot be green. `linephant init` learns rules from the code.';
  const otherWay = phpcsWouldHelp
    ? " In a workflow, `linephant review --with phpcs` runs the project's own phpcs."
    : '';
  return `${missingStandardsText(missingStandards, code)}. ${advice}${otherWay}`;
}

function howToFix(findings: readonly ReportedFinding[], { offersFixAll, mergeBaseSha }: Presentation): string | false {
  const fixable = findings.filter((finding) => finding.edits && !isExternal(finding)).length;
  if (fixable === 0) return false;
  const all = fixable === 1 ? 'It' : 'All of them';
  const which =
    fixable === findings.length
      ? all
      : `${fixable.toLocaleString('en-US')} of the ${count(findings.length, 'finding')}`;
  if (offersFixAll) return `${which} can be fixed for you: press **Fix all** above.`;
  // The author's clone has the merge base, whatever its remotes are called.
  const command = `linephant fix --base ${mergeBaseSha.slice(0, 12)}`;
  return paragraphs(`${which} can be fixed for you. On your branch, run:`, codeBlock('sh', [command]));
}

function whereToLook({ annotated, unshown, dismissed, withoutComments }: Presentation): string {
  return [
    annotated > 0 && withoutComments && prose(withoutComments),
    annotated > 0 && `See the annotations for ${count(annotated, 'finding')}.`,
    unshown > 0 && `That is the most shown at once: ${count(unshown, 'more finding')} will follow as you fix these.`,
    dismissed > 0 && `The check still counts ${count(dismissed, 'finding')} in resolved conversations.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function byRule(findings: readonly ReportedFinding[]): string[] {
  return [...groupBy(findings, 'rule')]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, group]) => `${code(rule)}: ${tally(group)}`);
}

function byFile(findings: readonly ReportedFinding[]): string[] {
  return [...groupBy(findings, 'path')].map(([path, inFile]) => {
    const rules = [...groupBy(inFile, 'rule')].map(([rule, group]) => {
      const isWarning = group.every(({ severity }) => severity === 'warning');
      return `${code(rule)} ${placesOf(group)}${isWarning ? ' (warning)' : ''}`;
    });
    return rules.length === 1 ? `${code(path)}: ${rules[0]}` : [code(path), ...rules].join('\n  - ');
  });
}

function placesOf(findings: readonly ReportedFinding[]): string {
  const lines = [...new Set(findings.map((finding) => finding.lines.first))];
  if (lines.length > MOST_LINES_NAMED) return `${count(findings.length, 'time')} from line ${lines[0]}`;
  return `on ${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}`;
}

function groupBy(findings: readonly ReportedFinding[], key: 'rule' | 'path'): Map<string, ReportedFinding[]> {
  const groups = new Map<string, ReportedFinding[]>();
  for (const finding of findings) {
    if (!groups.has(finding[key])) groups.set(finding[key], []);
    groups.get(finding[key])!.push(finding);
  }
  return groups;
}

function section(heading: string, items: readonly string[], room: number): string | false {
  if (items.length === 0) return false;
  const list = bulletList(items, room);
  if (items.length <= MOST_ITEMS_UNFOLDED) return paragraphs(`### ${heading}`, list);
  return paragraphs(`<details><summary>${heading} (${items.length})</summary>`, list, '</details>');
}

function sentence(text: string): string {
  return prose(shorten(text, LONGEST_ITEM));
}

function offer(review: Review, room: number): string | false {
  const { offeredConfig, styleChecked, styleName, packagesChecked, missingStandards } = review;
  if (offeredConfig === undefined && styleChecked !== false) return false;
  const lack = `This repository has no configuration ${missingStandards.length > 0 ? 'that linephant can use' : 'yet'}`;
  const syntaxOnly = styleName
    ? `${lack}, so only its syntax was checked. Its code is in ${styleName}'s style.`
    : `${lack} and does not follow PSR-12, so only its syntax was checked.`;
  const block = offeredConfig && codeBlock('yaml', offeredConfig.trimEnd().split('\n'));
  return paragraphs(
    '### Choose your rules',
    styleChecked === false
      ? syntaxOnly
      : `${lack}. Its style is checked against PSR-12, and only a syntax error fails the check.`,
    packagesChecked === true && 'Packages with a ruleset of their own are the exception: they were checked by it.',
    block && Buffer.byteLength(block) <= room
      ? paragraphs('This one fits its code. To use it, commit it as `.github/linephant.yml`:', block)
      : '`linephant init` writes one that fits its code.',
  );
}
