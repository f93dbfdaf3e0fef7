import type { ExternalFinding } from '../review/external/linter.js';
import { failure, type Outcome } from './program.js';

/** Up to this status it may have found faults. Version 3 also ends so when it fails, but then prints no report. */
const HIGHEST_VERDICT = 3;
const LONGEST_MESSAGE = 2000;
/** A sniff threw, and the rest of the file was not checked. */
const CRASH = 'Internal.Exception';

interface Message {
  readonly message: string;
  readonly source: string;
  readonly type: string;
  readonly line: number;
  readonly column: number;
  readonly fixable?: boolean;
}

interface FileEntry {
  readonly errors?: number;
  readonly warnings?: number;
  readonly messages: readonly Message[];
}

export interface FileResult {
  readonly findings: readonly ExternalFinding[];
  readonly failure?: string;
}

/**
 * By the name that the report gives each file.
 * @throws where there is no report, or the status belies it.
 */
export function readReport(outcome: Outcome): Map<string, FileResult> {
  const { status, stdout } = outcome;
  const files = status <= HIGHEST_VERDICT ? filesIn(stdout) : undefined;
  const explainsStatus = status === 0 || files?.some(([, entry]) => entry.messages.length + countOf(entry) > 0);
  if (files && explainsStatus) return new Map(files.map(([name, entry]) => [name, resultOf(entry)]));
  const what = status === 0 ? 'printed no report that can be read' : `failed with status ${status}`;
  throw failure(`phpcs ${what}.`, outcome);
}

/** PHP's notices and a sniff's own output may stand before and after the report. */
function filesIn(output: string): [string, FileEntry][] | undefined {
  const start = [...output.matchAll(/\{\s*"totals"\s*:/g)].at(-1)?.index ?? output.indexOf('{');
  const rest = output.slice(Math.max(0, start));
  for (const text of [rest.split('\n', 1)[0], rest]) {
    try {
      const { files } = JSON.parse(text.slice(0, text.lastIndexOf('}') + 1)) as { files: Record<string, FileEntry> };
      if (Object.values(files).every(({ messages }) => messages.every(isMessage))) return Object.entries(files);
    } catch {
      // It is not JSON, or not of that shape.
    }
  }
  return undefined;
}

function isMessage({ message, source, type, line, column }: Message): boolean {
  return [message, source, type].every((each) => typeof each === 'string') && [line, column].every(Number.isInteger);
}

const countOf = ({ errors = 0, warnings = 0 }: FileEntry): number => errors + warnings;

function resultOf(entry: FileEntry): FileResult {
  const all = entry.messages.map(findingOf);
  const crash = all.find(({ code }) => code === CRASH);
  const findings = all.filter(({ code }) => code !== CRASH);
  if (crash) return { findings, failure: `phpcs could not finish it: ${crash.message}` };
  if (all.length >= countOf(entry)) return { findings };
  return { findings, failure: `phpcs counted ${countOf(entry)} findings in it, and stated ${all.length}.` };
}

function findingOf({ message, source, type, line, column, fixable }: Message): ExternalFinding {
  // Some sniffs build a code from what they find in the file.
  const code = source.replace(/[^\p{L}\p{N}_.-]/gu, '_');
  return {
    code: code.includes('.') ? code : `Unknown.${code}`,
    severity: type.toLowerCase() === 'warning' ? 'warning' : 'error',
    message: message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}...` : message,
    line: Math.max(1, line),
    column: Math.max(1, column),
    fixable: fixable === true,
  };
}
