import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Finding, Severity } from '../lint/finding.js';
import type { RuleSet } from '../lint/rule-set.js';
import type { Repository } from '../lint/rule.js';
import { findingAt } from '../lint/finding.js';
import { shared } from '../text/shared.js';
import type { Source } from '../text/source.js';
import { note } from './output.js';
import { replaceFile } from './replace-file.js';

/** A digest of the program's source and dependencies, set by the build. */
declare const BUILD_DIGEST: string;

const CACHE_VERSION = 1;

type Kind = [rule: string, severity: Severity, message: string, codes: readonly string[], aboutFile: boolean];
type Place = [kind: number, start: number, end: number, edits?: [start: number, end: number, text: string][]];

interface CachedFile {
  readonly path: string;
  readonly ruleSet: RuleSet;
  readonly bytes: Uint8Array;
}

function digest(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update('\0'), createHash('sha256')).digest('base64url');
}

const ruleSetDigest = shared((ruleSet: RuleSet) => digest(JSON.stringify(ruleSet)));
const headerOf = (body: string | Uint8Array): string =>
  `linephant-cache ${CACHE_VERSION} ${digest(BUILD_DIGEST, body)}\n`;

/** Outside the repository, where no commit can plant one. */
export function defaultCachePath(root: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'linephant', digest(root));
}

/** The findings of earlier runs. After a line with its checksum, the file has a line for each path. */
export class Cache {
  /** By path, as JSON: the digest of all that the findings depend on, a tab, and the findings. */
  private readonly entries = new Map<string, string>();
  private readonly repositoryDigest: string;
  private changed = false;

  constructor(
    private readonly path: string,
    { paths, files, sharers = new Map() }: Repository,
  ) {
    this.repositoryDigest = digest(JSON.stringify([[...paths], [...files], [...sharers]]));
    for (const line of readIntact(path).split('\n')) {
      const tab = line.indexOf('\t');
      if (tab > 0) this.entries.set(line.slice(0, tab), line.slice(tab + 1));
    }
  }

  /** Undefined if the file, or anything that its findings depend on, has changed. */
  findingsOf(file: CachedFile, source: Source): readonly Finding[] | undefined {
    const packed = this.packedFor(file);
    return packed === undefined ? undefined : unpack(packed, source);
  }

  has(file: CachedFile): boolean {
    return this.packedFor(file) !== undefined;
  }

  /** Any thread may make an entry. The one that saves the cache is given them all. */
  entryFor(file: CachedFile, findings: readonly Finding[]): string {
    return this.keyOf(file) + pack(findings);
  }

  set(path: string, entry: string): void {
    this.entries.set(JSON.stringify(path), entry);
    this.changed = true;
  }

  /** A cache that cannot be written costs time, and nothing else. */
  save(): void {
    if (!this.changed) return;
    const body = Array.from(this.entries, ([name, entry]) => `${name}\t${entry}\n`).join('');
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      replaceFile(this.path, headerOf(body) + body);
    } catch (error) {
      note(`The cache was not saved: ${(error as Error).message}`);
    }
  }

  private keyOf({ ruleSet, bytes }: CachedFile): string {
    return `${digest(ruleSetDigest(ruleSet), this.repositoryDigest, bytes)}\t`;
  }

  private packedFor(file: CachedFile): string | undefined {
    const entry = this.entries.get(JSON.stringify(file.path));
    if (entry === undefined) return undefined;
    const key = this.keyOf(file);
    return entry.startsWith(key) ? entry.slice(key.length) : undefined;
  }
}

/** Empty if the file is missing, damaged, or from another build. */
function readIntact(path: string): string {
  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(bytes.indexOf('\n') + 1);
    return bytes.toString('utf8', 0, bytes.length - body.length) === headerOf(body) ? body.toString() : '';
  } catch {
    return '';
  }
}

function pack(findings: readonly Finding[]): string {
  const kinds = new Map<string, number>();
  const places = findings.map(({ rule, severity, message, codes, aboutFile, start, end, edits }): Place => {
    const kind = JSON.stringify([rule, severity, message, codes, aboutFile] satisfies Kind);
    if (!kinds.has(kind)) kinds.set(kind, kinds.size);
    return edits
      ? [kinds.get(kind)!, start, end, edits.map((edit) => [edit.start, edit.end, edit.text])]
      : [kinds.get(kind)!, start, end];
  });
  return `[[${[...kinds.keys()]}],${JSON.stringify(places)}]`;
}

function unpack(text: string, source: Source): readonly Finding[] {
  const [kinds, places] = JSON.parse(text) as [Kind[], Place[]];
  return places.map(([kind, start, end, edits]): Finding =>
    Object.assign(findingAt(source, { start, end }, ...kinds[kind]), {
      edits: edits?.map(([start, end, text]) => ({ start, end, text })),
    }),
  );
}
