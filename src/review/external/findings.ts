import { SNIFFS } from '../../compat/phpcs/catalog.js';
import { sniffOf, withFormerName } from '../../compat/phpcs/codes.js';
import { vocabulary } from '../../compat/vocabulary.js';
import { directivesIn } from '../../lint/directives.js';
import { type Finding, findingAt, stopsLinting } from '../../lint/finding.js';
import { loadLanguage } from '../../lint/languages.js';
import type { LintResult } from '../../lint/linter.js';
import type { RuleSet } from '../../lint/rule-set.js';
import { Suppression } from '../../lint/suppression.js';
import { shared } from '../../text/shared.js';
import type { Source, Span } from '../../text/source.js';
import type { ExternalFinding, ExternalReport } from './linter.js';

const MARKED = /[$\\\p{L}\p{N}_]+|[ \t]+|[^]/uy;

interface ReportedFile {
  readonly path: string;
  readonly source: Source;
  readonly ruleSet: RuleSet;
  readonly external?: ExternalReport;
}

/** Whether the rules have read the file. If not, what another program makes of it does not count either. */
export function wasLinted({ findings, skipped }: Pick<LintResult, 'findings' | 'skipped'>): boolean {
  return !skipped && !findings.some(stopsLinting);
}

/**
 * Our findings and the other program's, sorted by place. Where both have a fault, ours stands: it has a proven fix, and
 * keeps its fingerprint and its entry in the baseline with or without that program.
 */
export async function withExternal(
  file: ReportedFile,
  own: Pick<LintResult, 'findings' | 'skipped'>,
): Promise<readonly Finding[]> {
  const { source, external } = file;
  if (!external?.findings.length || !wasLinted(own)) return own.findings;
  const isSilenced = await commentTest(file);
  const merged = [...own.findings];
  const ownIndex = new Map(merged.flatMap(({ line, codes }, index) => codes.map((code) => [`${line} ${code}`, index])));
  for (const each of external.findings) {
    const finding = placed(each, external.tabWidth, source);
    const code = withFormerName(each.code);
    if (isSilenced(code, finding.line)) continue;
    const index = ownIndex.get(`${finding.line} ${code}`) ?? ownIndex.get(`${finding.line} ${each.code}`);
    if (index === undefined) merged.push(finding);
    else merged[index] = joined(merged[index], each);
  }
  return merged.sort((a, b) => a.start - b.start);
}

function joined(own: Finding, { code, severity }: ExternalFinding): Finding {
  return {
    ...own,
    codes: [...new Set([...own.codes, code])],
    severity: severity === 'error' ? severity : own.severity,
  };
}

/** Sniffs report at the very start what they have to say of the whole file. */
export function placed(found: ExternalFinding, tabWidth: number, source: Source): Finding {
  const { code, severity, message, line, column } = found;
  const aboutFile = line <= 1 && column <= 1;
  const span = aboutFile ? { start: 0, end: 0 } : spanAt(source, lineSpan(source, line), column, tabWidth);
  return findingAt(source, span, code, severity, message, [code], aboutFile);
}

/** For PHP_CodeSniffer, only the kind of break that ends the first line ends a line. */
const linesOf = shared(({ text, eol }: Source): Span[] => {
  const lines: Span[] = [];
  for (let start = 0; start < text.length; start = lines.at(-1)!.end + eol.length) {
    const end = text.indexOf(eol, start);
    lines.push({ start, end: end < 0 ? text.length : end });
  }
  return lines;
});

function lineSpan(source: Source, line: number): Span {
  const lines = linesOf(source);
  return lines[line - 1] ?? lines.at(-1) ?? { start: 0, end: 0 };
}

/** The word or sign in that column. */
function spanAt({ text }: Source, line: Span, column: number, tabWidth: number): Span {
  let start = line.start;
  for (let at = 1; start < line.end; start += text.codePointAt(start)! > 0xffff ? 2 : 1) {
    at += text[start] === '\t' && tabWidth > 0 ? tabWidth - ((at - 1) % tabWidth) : 1;
    if (at > column) break;
  }
  MARKED.lastIndex = start;
  return { start, end: start + (MARKED.exec(text)?.[0].length ?? 0) };
}

/** The program obeys its own comments. Ours may name the code, or the rule that would have made the same finding. */
async function commentTest({ path, source, ruleSet }: ReportedFile): Promise<(code: string, line: number) => boolean> {
  if (!/linephant:/i.test(source.text)) return () => false;
  const language = await loadLanguage(ruleSet.layers[0].language);
  const directives = language
    .parse(source, { path, phpVersion: ruleSet.phpVersion })
    .comments()
    .flatMap((comment) => directivesIn(source, comment, false));
  const suppression = new Suppression(directives, vocabulary);
  return (code, line) =>
    [code, ...(SNIFFS.get(sniffOf(code))?.rules ?? [])].some((rule) => !suppression.remaining(rule, [code], line));
}
