import { isDeepStrictEqual } from 'node:util';
import { excerptOf } from '../../review/ignore-hints.js';
import { textsOf } from '../../review/join-groups.js';
import type { FindingGroup, ReportedFinding } from '../../review/review.js';
import { explanation } from './explanation.js';
import { bulletList, code, codeBlock, paragraphs, prose, shortenMessage } from './markdown.js';
import { lineCount, listOf, sentencesFor, type Sentence } from './sentences.js';

/** GitHub refuses a longer comment, and with it the whole review. */
export const LONGEST_BODY = 65_536;
const LONGEST_MESSAGE = 500;
const MOST_SENTENCES = 4;
const MOST_LINES_QUOTED = 3;
const LIST_BYTES = 8000;
const NOT_FIXED = '**The suggestion does not fix this:**';

/** Only at the very end, where no quoted code can stand. */
const MARKER = /<!-- linephant:v1((?: [\w-]+)*) -->\s*$/;
const SUGGESTION = /(?<=^|\n)(`{3,})suggestion\n([^]*?)(?<=\n)\1(?=\n|$)\n*/;

/** What a comment is about. Without `lines` and `block`, its findings are taken to be on one line. */
export type CommentContent = Pick<FindingGroup, 'findings' | 'suggestion'> &
  Partial<Pick<FindingGroup, 'lines' | 'block'>>;

/** It names no line number, so it stays true when a push shifts the code. */
export function commentBody(content: CommentContent): string {
  const { findings, suggestion, lines } = content;
  const spansLines = lines !== undefined && lines.last > lines.first;
  const left = findings.filter(({ isSuggested }) => !suggestion || !isSuggested);
  const fixed = findings.filter(({ isSuggested }) => suggestion && isSuggested);
  const manual = describe(left, spansLines ? content : undefined);
  const body = paragraphs(
    describe(fixed),
    suggestion && codeBlock('suggestion', suggestion),
    suggestion && manual && NOT_FIXED,
    manual,
    explanation(findings, spansLines),
    markerFor(findings.map(({ fingerprint }) => fingerprint)),
  );
  return body.length > LONGEST_BODY && suggestion ? commentBody({ ...content, suggestion: undefined }) : body;
}

/** A comment whose findings are gone: it offers nothing, and does not keep them from being raised if they return. */
export function retiredBody(body: string): string {
  return paragraphs(textOf(body), '_No longer reported here._', markerFor([]));
}

/** The findings that a comment stands for. Undefined if it is not one of linephant's. */
export function fingerprintsIn(body: string): string[] | undefined {
  return MARKER.exec(body)?.[1].split(' ').slice(1);
}

/** What a comment says of its findings, without its suggestion and its folded part. */
export function textOf(body: string): string {
  return visiblePart(body).replace(SUGGESTION, '').replace(`${NOT_FIXED}\n\n`, '').trim();
}

/** Without the marker and the folded part. */
export function visiblePart(body: string): string {
  const text = withoutMarker(body);
  return hasExplanation(body) ? text.slice(0, text.lastIndexOf('\n\n<details>')) : text;
}

export function hasSuggestion(body: string): boolean {
  return SUGGESTION.test(withoutMarker(body));
}

/** Version 0.1 wrote comments without one. */
export function hasExplanation(body: string): boolean {
  return withoutMarker(body).endsWith('\n\n</details>');
}

/** A comment of version 0.1 is not reworded, as long as its findings and its suggestion are right. */
export function needsEdit(posted: string, wanted: string): boolean {
  if (hasExplanation(posted)) return normalized(posted) !== wanted;
  const substanceOf = (body: string): unknown => [fingerprintsIn(body), SUGGESTION.exec(normalized(body))?.[2]];
  return !isDeepStrictEqual(substanceOf(posted), substanceOf(wanted));
}

function normalized(body: string): string {
  return body.replaceAll('\r\n', '\n').trim();
}

function withoutMarker(body: string): string {
  return normalized(body).replace(MARKER, '').trim();
}

function markerFor(fingerprints: readonly string[]): string {
  return `<!-- ${['linephant:v1', ...fingerprints].join(' ')} -->`;
}

/** One entry for the sentences of the same rules. Given the content, a sentence quotes the lines that it is about. */
function describe(findings: readonly ReportedFinding[], content?: CommentContent): string {
  const byLabel = new Map<string, Sentence[]>();
  for (const sentence of sentencesFor(findings)) {
    const rules = [...new Set(sentence.findings.map(({ rule }) => code(rule)))];
    const label = [...rules, ...(sentence.findings[0].severity === 'error' ? [] : ['warning'])].join(', ');
    if (!byLabel.has(label)) byLabel.set(label, []);
    byLabel.get(label)!.push(sentence);
  }
  const entries = Array.from(byLabel, ([label, sentences]) => {
    const said = sentences.slice(0, MOST_SENTENCES).map((sentence) => say(sentence, content));
    const rest = sentences.length > said.length ? [`And ${sentences.length - said.length} more.`] : [];
    return [...said, ...rest, `(${label})`].join(' ');
  });
  return entries.length === 1 ? entries[0] : bulletList(entries, LIST_BYTES);
}

function say({ text, findings, countsLines }: Sentence, content: CommentContent | undefined): string {
  const links = findings.flatMap((finding) => finding.links ?? []);
  const said = prose(shortenMessage(text, LONGEST_MESSAGE), links);
  const excerpts = content ? linesToQuote(findings, content) : [];
  if (excerpts.length > 0) return `${said} See ${listOf(excerpts.map(code), 'and')}.`;
  const lines = lineCount(findings);
  const isRepeated = lines > 1 && !countsLines && findings.every(({ message }) => message === text);
  return isRepeated ? said.replace(/\.?$/, ` (${lines} lines).`) : said;
}

/** None where the messages name the code themselves, or are about all the lines or too many to list. */
function linesToQuote(findings: readonly ReportedFinding[], { block, lines: shown }: CommentContent): string[] {
  if (!block || !shown || lineCount(findings) > MOST_LINES_QUOTED) return [];
  const texts = textsOf(block, shown);
  if (lineCount(findings) >= texts.filter((text) => text.trim() !== '').length) return [];
  const isNamed = ({ message }: ReportedFinding): boolean => {
    const name = /`([^`]*\w[^`]*?)\)?`/.exec(message)?.[1];
    return name !== undefined && texts.some((text) => text.includes(name));
  };
  if (findings.every((finding) => finding.aboutFile || isNamed(finding))) return [];
  const excerpts = findings.map(({ lines }) => excerptOf(texts[Math.max(0, lines.first - shown.first)] ?? ''));
  return [...new Set(excerpts.filter(Boolean))];
}
