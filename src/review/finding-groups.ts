import type { Config } from '../config/config.js';
import { stopsLinting, type Finding } from '../lint/finding.js';
import type { RuleSet } from '../lint/rule-set.js';
import { ADDRESS } from '../text/addresses.js';
import { Source } from '../text/source.js';
import type { Advice, AdviceInput } from './advice.js';
import type { LineRange } from './change.js';
import type { ComparedFile } from './compare.js';
import { blocksOf, hunkAround, type Run } from './diff.js';
import { isExternal } from './external/linter.js';
import { firstReaching, GitLines } from './git-lines.js';
import { shortHash } from './line-keys.js';
import type { ProposedFixes } from './fixes.js';
import type { DiffBlock, FindingGroup, ReportedFinding } from './review.js';
import type { LocatedFinding } from './file-side.js';
import type { Suggestion } from './suggestions.js';
import { add, type Tally } from './tally.js';
import type { Runner } from './tasks.js';

const NO_FIXES: ProposedFixes = { edits: [], suggestions: [] };

/** Groups a file's reported findings by the lines that they are shown on. */
export async function groupFindings(
  compared: ComparedFile,
  config: Config,
  runner: Runner,
  suggest: boolean,
  fixedExternally?: Uint8Array,
): Promise<FindingGroup[]> {
  const { file, diff, reported } = compared;
  const anchored = reported.map((located) => ({ finding: located.finding, anchor: anchorOf(located, diff.runs) }));
  const ranges = blocksOf(diff);
  const shown = anchored.flatMap(({ finding, anchor }) =>
    suggest && hunkAround(diff.hunks, { first: anchor, last: anchor }) ? finding : [],
  );
  const input = { file, reported: anchored, shown, hunks: suggest ? ranges : [], fixed: fixedExternally };
  const { edits, suggestions, hints } = await adviceFor(input, runner);
  const ignoreSteps = hints && new Map(shown.map((finding, index) => [finding, hints[index]]));
  const blockAround = blockReader(file.bytes, ranges);

  const groups = new Map<number, FindingGroup & { findings: ReportedFinding[] }>();
  const seen: Tally = new Map();
  reported.forEach(({ finding, lines: spanned, place }, index) => {
    const { anchor } = anchored[index];
    const next = suggestions.at(firstReaching(suggestions, anchor, ({ lines }) => lines.last));
    const suggestion = next && next.lines.first <= anchor ? next : undefined;
    const lines = suggestion?.lines ?? { first: anchor, last: anchor };
    if (!groups.has(lines.first)) {
      const block = blockAround(lines);
      groups.set(lines.first, { path: file.path, lines, findings: [], block, suggestion: suggestion?.replacement });
    }
    const onItsLine = add(seen, `${finding.rule} ${place.occurrence} ${place.wording}`);
    groups.get(lines.first)!.findings.push({
      ...finding,
      edits: edits[index],
      path: file.path,
      lines: spanned,
      fingerprint: `${shortHash(file.path, finding.rule, place.wording, onItsLine)}-${place.occurrence}`,
      isSuggested: suggestion !== undefined && isFixedBy(suggestion, finding, edits[index] !== undefined),
      origin: isExternal(finding)
        ? { file: config.phpcs?.rulesetsFor(file.path)[0] }
        : config.originOf(file.path, finding.rule, finding.codes),
      ignoreSteps: ignoreSteps?.get(finding),
      links: configuredLinks(finding, file.ruleSet),
    });
  });
  return [...groups.values()].sort((a, b) => a.lines.first - b.lines.first);
}

/** The first of its lines that changed. A finding about a whole class must not swallow the groups within it. */
function anchorOf({ lines, run }: LocatedFinding, runs: readonly Run[]): number {
  return run === undefined ? lines.first : Math.min(Math.max(lines.first, runs[run].head.first), lines.last);
}

async function adviceFor(input: AdviceInput, runner: Runner): Promise<Advice> {
  const { file, reported, shown } = input;
  const advice = reported.every(({ finding }) => stopsLinting(finding)) ? undefined : await runner.run('advise', input);
  if (advice && !('failed' in advice)) return advice;
  // The findings are worth reporting even where working out their fixes goes past a limit.
  const hints = shown.length > 0 ? await runner.run('ignoreHints', { file, reported: shown }) : undefined;
  return hints && !('failed' in hints) ? { ...NO_FIXES, hints } : NO_FIXES;
}

/** Reads the text of a block only once a group stands in it. */
function blockReader(bytes: Uint8Array, ranges: readonly LineRange[]): (lines: LineRange) => DiffBlock | undefined {
  const blocks = new Map<LineRange, DiffBlock>();
  let text: GitLines | undefined;
  return (lines) => {
    const range = hunkAround(ranges, lines);
    if (range && !blocks.has(range)) {
      text ??= new GitLines(Source.decode(bytes).text);
      blocks.set(range, { ...range, texts: text.textOf(range).replace(/\n$/, '').split('\n') });
    }
    return range && blocks.get(range);
  };
}

/** A finding with no fix of its own can go with another's, as when a long line loses its indent. */
function isFixedBy({ remaining }: Suggestion, finding: Finding, hasFix: boolean): boolean {
  if (finding.aboutFile && !isExternal(finding)) return false;
  return !remaining.some(({ rule, message }) => rule === finding.rule && (!hasFix || message === finding.message));
}

function configuredLinks({ message }: Finding, ruleSet: RuleSet): string[] | undefined {
  return message.match(ADDRESS)?.filter((address) => JSON.stringify(ruleSet).includes(address));
}
