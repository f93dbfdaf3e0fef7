import { ConfigError } from '../config/config.js';
import type { Finding } from '../lint/finding.js';
import type { Tree } from '../lint/tree.js';
import type { Source } from '../text/source.js';
import { isExternal } from './external/linter.js';
import { LineKeys, shortHash } from './line-keys.js';
import { add, take, type Tally } from './tally.js';

export const BASELINE_PATH = 'linephant-baseline.json';
const VERSION = 1;

interface Entry {
  readonly path: string;
  readonly rule: string;
  readonly hash: string;
  /** Left out for one. */
  readonly count?: number;
}

/** What a file's findings are listed under: the rule and a hash of the line's key. */
export function baselineKey(rule: string, lineKey: string): string {
  return `${rule} ${shortHash(lineKey)}`;
}

/** The findings that a team has accepted for now. */
export class Baseline {
  private readonly byPath = new Map<string, Tally>();

  /** @throws ConfigError */
  static parse(text: string): Baseline {
    const baseline = new Baseline();
    for (const { path, rule, hash, count } of parseEntries(text)) add(baseline.tallyOf(path), `${rule} ${hash}`, count);
    return baseline;
  }

  get size(): number {
    let size = 0;
    for (const tally of this.byPath.values()) for (const count of tally.values()) size += count;
    return size;
  }

  /** A copy to use up. A file that is listed under both its names gets the higher count, not the sum. */
  listedFor(path: string, formerPath: string = path): Tally {
    const listed = new Map(this.byPath.get(path));
    for (const [key, count] of this.byPath.get(formerPath) ?? [])
      listed.set(key, Math.max(count, listed.get(key) ?? 0));
    return listed;
  }

  unlisted(path: string, source: Source, findings: readonly Finding[]): readonly Finding[] {
    if (!this.byPath.has(path)) return findings;
    const [listed, keys] = [this.listedFor(path), new LineKeys(source)];
    return findings.filter((finding) => !take(listed, baselineKey(finding.rule, keys.of(finding))));
  }

  record(path: string, source: Source, findings: readonly Finding[]): void {
    const keys = new LineKeys(source);
    for (const finding of findings) add(this.tallyOf(path), baselineKey(finding.rule, keys.of(finding)));
  }

  /** Keeps what the other lists too, and all that is listed for the files that could not be checked. */
  prunedTo(other: Baseline, unchecked: ReadonlySet<string>): Baseline {
    const shared = new Baseline();
    for (const [path, tally] of this.byPath) {
      for (const [key, count] of tally) {
        const kept = unchecked.has(path) ? count : Math.min(count, other.byPath.get(path)?.get(key) ?? 0);
        if (kept > 0) add(shared.tallyOf(path), key, kept);
      }
    }
    return shared;
  }

  /** Takes over the other's entries for findings of another program, which a run without it knows nothing of. */
  adoptExternal(other: Baseline): void {
    for (const [path, tally] of other.byPath) {
      for (const [key, count] of tally) if (isExternal({ rule: key })) this.tallyOf(path).set(key, count);
    }
  }

  /** Sorted, and one entry a line, so that git merges the changes of two branches. */
  format(): string {
    const lines = [...this.byPath.keys()].sort().flatMap((path) => {
      const tally = this.tallyOf(path);
      return [...tally.keys()].sort().map((key) => {
        const [rule, hash] = key.split(' ');
        const count = tally.get(key);
        return `\n    ${JSON.stringify({ path, rule, hash, count: count === 1 ? undefined : count })}`;
      });
    });
    return `{\n  "version": ${VERSION},\n  "findings": [${lines.join(',')}\n  ]\n}\n`;
  }

  private tallyOf(path: string): Tally {
    let tally = this.byPath.get(path);
    if (!tally) this.byPath.set(path, (tally = new Map()));
    return tally;
  }
}

/**
 * Empty where the tree has none.
 * @throws ConfigError
 */
export async function readBaseline(tree: Tree): Promise<Baseline> {
  const bytes = (await tree.read([BASELINE_PATH])).get(BASELINE_PATH);
  return bytes ? Baseline.parse(new TextDecoder().decode(bytes)) : new Baseline();
}

function parseEntries(text: string): Entry[] {
  const broken = (cause: string): ConfigError =>
    new ConfigError(`${BASELINE_PATH}: ${cause}. Repair it, or write it anew with \`linephant baseline\`.`);
  let stored: { version?: unknown; findings?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch {
    if (text.trim() === '') throw broken('it is empty');
    if (text.includes('\0')) throw broken('it is not in UTF-8');
    throw broken(/^<{7}/m.test(text) ? 'it holds a merge conflict' : 'it is not valid JSON');
  }
  if (typeof stored?.version === 'number' && stored.version > VERSION) {
    throw new ConfigError(`${BASELINE_PATH}: version ${stored.version} needs a newer linephant.`);
  }
  if (stored?.version !== VERSION) throw broken(`\`version\` must be ${VERSION}`);
  if (!Array.isArray(stored.findings)) throw broken('`findings` must be a list');
  const wrong = stored.findings.findIndex((entry) => !isEntry(entry));
  if (wrong >= 0) throw broken(`entry ${wrong + 1} needs a \`path\`, a \`rule\`, a \`hash\` and no \`count\` below 1`);
  return stored.findings;
}

function isEntry(entry: Partial<Entry> | null): boolean {
  const { path, rule, hash, count = 1 } = entry ?? {};
  return [path, rule, hash].every((field) => typeof field === 'string') && Number.isInteger(count) && count > 0;
}
