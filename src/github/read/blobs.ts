import { createHash } from 'node:crypto';
import type { LimitFunction } from 'p-limit';
import type { Remote } from '../client.js';
import { GitHubFault, TRANSIENT } from '../faults.js';

export interface BlobRef {
  readonly oid: string;
  readonly size: number;
}

interface Wanted extends BlobRef {
  resolve(bytes: Promise<Uint8Array> | Uint8Array): void;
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
  private wanted: Wanted[] = [];

  constructor(
    private readonly remote: Remote,
    private readonly limit: LimitFunction,
  ) {}

  read(blob: BlobRef): Promise<Uint8Array> {
    let bytes = this.known.get(blob.oid);
    if (!bytes) {
      bytes = blob.size > LARGEST_TEXT ? this.fetchAlone(blob) : this.fetchWithOthers(blob);
      this.known.set(blob.oid, bytes);
    }
    return bytes;
  }

  private fetchWithOthers(blob: BlobRef): Promise<Uint8Array> {
    if (this.wanted.length === 0) setImmediate(() => this.flush());
    return new Promise((resolve, reject) => this.wanted.push({ ...blob, resolve, reject }));
  }

  private flush(): void {
    for (const batch of batches(this.wanted)) {
      this.limit(() => this.queryTexts(batch)).then(
        (texts) =>
          batch.forEach((blob, index) =>
            blob.resolve(bytesOf(blob, texts[`b${index}`]?.text) ?? this.fetchAlone(blob)),
          ),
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

function batches(blobs: readonly Wanted[]): Wanted[][] {
  const all: Wanted[][] = [];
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
