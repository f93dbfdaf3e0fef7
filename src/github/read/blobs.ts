import { createHash } from 'node:crypto';
import type { LimitFunction } from 'p-limit';
import type { Remote } from '../client.js';
import { GitHubFault, TRANSIENT } from '../faults.js';
import { inAdvance } from '../in-advance.js';

export interface BlobRef {
  readonly oid: string;
  readonly size: number;
}

interface Wanted extends BlobRef {
  resolve(bytes: Uint8Array | undefined): void;
  reject(error: unknown): void;
}

type Texts = Readonly<Record<string, { readonly text?: string | null } | null>>;

/** GraphQL cuts a blob's text at 512,000 bytes. */
const LARGEST_TEXT = 500_000;
/** Small enough for GitHub to answer within its 10 s. */
const BATCH = { blobs: 150, bytes: 3_000_000 };

/** Fetches each blob once. Those asked for in the same turn of the event loop share GraphQL queries. */
export class Blobs {
  private readonly known = new Map<string, Promise<Uint8Array>>();
  /** Undefined where the text that came is not the blob's. */
  private readonly queried = new Map<string, Promise<Uint8Array | undefined>>();
  private wanted: Wanted[] = [];

  constructor(
    private readonly remote: Remote,
    private readonly limit: LimitFunction,
  ) {}

  read(blob: BlobRef): Promise<Uint8Array> {
    if (!this.known.has(blob.oid)) this.known.set(blob.oid, this.fetch(blob));
    return this.known.get(blob.oid)!;
  }

  /** Asks for as many of the blobs as one query holds, in their order. None of them costs a call of its own. */
  expect(blobs: readonly BlobRef[]): void {
    const distinct = [...new Map(blobs.map((blob) => [blob.oid, blob])).values()];
    const [first = []] = batches(distinct.filter((blob) => blob.size <= LARGEST_TEXT && !this.cached(blob)));
    for (const blob of first) void inAdvance(this.fetchWithOthers(blob));
  }

  private cached({ oid }: BlobRef): Uint8Array | undefined {
    return this.remote.cache?.get(`blob ${oid}`);
  }

  private async fetch(blob: BlobRef): Promise<Uint8Array> {
    const cached = this.cached(blob);
    if (cached) return cached;
    const queried = blob.size <= LARGEST_TEXT ? await this.fetchWithOthers(blob) : undefined;
    const fetched = queried ?? (await this.fetchAlone(blob));
    // A small buffer is a slice of a shared one, and would keep all of that alive.
    const bytes = fetched.length < fetched.buffer.byteLength ? new Uint8Array(fetched) : fetched;
    this.remote.cache?.set(`blob ${blob.oid}`, bytes, bytes.length);
    return bytes;
  }

  private fetchWithOthers(blob: BlobRef): Promise<Uint8Array | undefined> {
    if (!this.queried.has(blob.oid)) {
      if (this.wanted.length === 0) setImmediate(() => this.flush());
      this.queried.set(blob.oid, new Promise((resolve, reject) => this.wanted.push({ ...blob, resolve, reject })));
    }
    return this.queried.get(blob.oid)!;
  }

  private flush(): void {
    for (const batch of batches(this.wanted)) {
      this.limit(() => this.queryTexts(batch)).then(
        (texts) => batch.forEach((blob, index) => blob.resolve(bytesOf(blob, texts[`b${index}`]?.text))),
        (error) => batch.forEach((blob) => blob.reject(error)),
      );
    }
    this.wanted = [];
  }

  private async queryTexts(batch: readonly BlobRef[]): Promise<Texts> {
    const { octokit, repository } = this.remote;
    const fields = batch.map(({ oid }, index) => `b${index}: object(oid: "${oid}") { ... on Blob { text } }`);
    const answer = await octokit.graphql<{ repository: Texts | null }>(
      `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(' ')} } }`,
      { ...repository, request: { partial: true } },
    );
    return answer.repository ?? {};
  }

  private async fetchAlone({ oid }: BlobRef): Promise<Uint8Array> {
    const { octokit, repository } = this.remote;
    const { data } = await this.limit(() => octokit.rest.git.getBlob({ ...repository, file_sha: oid }));
    const bytes = Buffer.from(data.content, 'base64');
    if (!hasOid(bytes, oid)) throw new GitHubFault(`GitHub sent the wrong bytes for the blob ${oid}`, TRANSIENT);
    return bytes;
  }
}

function batches<Blob extends BlobRef>(blobs: readonly Blob[]): Blob[][] {
  const all: Blob[][] = [];
  let bytes = Infinity;
  for (const blob of blobs) {
    if (bytes + blob.size > BATCH.bytes || all.at(-1)?.length === BATCH.blobs) {
      all.push([]);
      bytes = 0;
    }
    all.at(-1)!.push(blob);
    bytes += blob.size;
  }
  return all;
}

/** GraphQL gives text, which may have lost a byte order mark or been recoded. The hash tells which bytes it was. */
function bytesOf({ oid }: BlobRef, text: string | null | undefined): Uint8Array | undefined {
  if (typeof text !== 'string') return undefined;
  const readings = [
    [text, 'utf8'],
    [`\uFEFF${text}`, 'utf8'],
    [text, 'latin1'],
  ] as const;
  for (const [reading, encoding] of readings) {
    const bytes = Buffer.from(reading, encoding);
    if (hasOid(bytes, oid)) return bytes;
  }
  return undefined;
}

function hasOid(bytes: Uint8Array, oid: string): boolean {
  const hash = createHash(oid.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === oid;
}
