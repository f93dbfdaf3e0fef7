import { type Document, LimitFault } from '../text/language.js';
import type { Span } from '../text/source.js';
import type { Directive } from './directives.js';
import { type Candidate, mergeDuplicates } from './duplicates.js';
import type { ActiveRule, ParsedFile } from './engine.js';
import { type Finding, findingAt } from './finding.js';
import type { Focus } from './focus.js';
import type { RuleOnLines } from './option-changes.js';
import type { ReportDetails, Rule } from './rule.js';
import { Suppression } from './suppression.js';

/** Whose fix it is, which sets what the fix may change. */
export interface FixOrigin {
  readonly rule: Pick<Rule, 'name' | 'fixMayChange'>;
  readonly layer: number;
}

/** A finding with its fix, which is neither computed nor proven yet. */
export interface PendingFinding {
  readonly finding: Finding;
  readonly origin: FixOrigin;
  readonly fix: ReportDetails['fix'];
}

type Report = ReportDetails<unknown> & { readonly id: string; readonly facts?: unknown };

/** Nobody reads that many, and millions would use up the memory. */
export const MAX_FINDINGS = 200_000;

/** Turns the reports of rules into findings: graded, merged, and less what comments silence. */
export class Collector {
  private readonly pending: PendingFinding[] = [];
  /** Those that another instance or rule may report too. */
  private readonly candidates: Candidate[] = [];
  private readonly suppression: Suppression | undefined;
  private readonly own: Document;
  private readonly focus: Focus | undefined;
  private readonly withFixes: boolean;
  private ownPlaces: Set<string> | undefined;

  constructor(
    parsed: ParsedFile,
    directives: readonly Directive[],
    { focus, withFixes = true }: { readonly focus?: Focus; readonly withFixes?: boolean },
  ) {
    this.focus = focus;
    this.withFixes = withFixes;
    this.own = parsed.own;
    if (directives.length > 0) this.suppression = new Suppression(directives, parsed.engine.catalog.vocabulary);
  }

  /** @throws LimitFault */
  add({ active, firstLine, lastLine }: RuleOnLines, document: Document, report: Report, aboutFile: boolean): void {
    const span = spanOf(document, report.at);
    if (this.focus && !this.focus.touches(span)) return;
    const { rule, grader } = active;
    const { id, facts } = report;
    const isOwn = document === this.own;
    const usualGrade = isOwn ? grader.grade(id, facts) : grader.plain;
    if (!usualGrade) return;
    if (!isOwn && !aboutFile && this.own.regionAt(span.start) !== 'output') return;
    if (!isOwn && rule.language === 'text' && this.isFoundInOwn(active, span)) return;
    const line = document.source.lineAt(span.start);
    if (line < firstLine || line > lastLine) return;
    const grade = this.suppression?.linesWithoutCodes.has(line) ? grader.plain : usualGrade;
    if (!grade) return;
    const codes = this.suppression ? this.suppression.remaining(rule.name, grade.codes, line) : grade.codes;
    const mayRepeat = active.mayRepeat || firstLine > 1;
    if (!codes && !mayRepeat) return;

    const severity = report.advisory ? 'warning' : grade.severity;
    const message = rule.messages[id](facts);
    const finding = findingAt(document.source, span, rule.name, severity, message, codes ?? [], aboutFile);
    const pending = { finding, origin: active, fix: this.withFixes ? report.fix : undefined };
    if (mayRepeat) {
      const { start } = spanOf(document, report.sameFaultAt ?? span);
      this.candidates.push({ pending, active, id, start, isSilenced: !codes });
    } else {
      this.pending.push(pending);
    }
    if (this.pending.length + this.candidates.length > MAX_FINDINGS)
      throw new LimitFault(`The file has more than ${MAX_FINDINGS.toLocaleString('en')} findings.`);
  }

  isDisabledAt(rule: string, line: number): boolean {
    return this.suppression?.disables(rule, '', line) ?? false;
  }

  finish(): PendingFinding[] {
    return this.candidates.length === 0 ? this.pending : this.pending.concat(mergeDuplicates(this.candidates));
  }

  /** A rule about plain text may run in two layers, and then says nothing twice. The file's own layer runs first. */
  private isFoundInOwn({ rule }: ActiveRule, { start }: Span): boolean {
    this.ownPlaces ??= new Set(
      [...this.pending, ...this.candidates.map(({ pending }) => pending)].map(
        ({ finding }) => `${finding.rule} ${finding.start}`,
      ),
    );
    return this.ownPlaces.has(`${rule.name} ${start}`);
  }
}

const isSpan = (place: unknown): place is Span => typeof place === 'object' && 'start' in place!;

const spanOf = (document: Document, place: unknown): Span => (isSpan(place) ? place : document.locate!(place));
