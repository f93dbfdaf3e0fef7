import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import type { Claim } from './attempts.js';
import { assertLayoutIsKnown, LAST_TURN, LAYOUT_VERSION, type QueueDepth, type Job, type Retry } from './queue.js';

export const QUEUE_FILE = 'queue.db';

// A lease is nothing but a `not_before` in the future, so a dead process's jobs come back by themselves.
// `starts` grows with every claim, which lets it fence off a process that has lost the job.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS jobs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    lane TEXT NOT NULL,
    kind TEXT NOT NULL,
    happened_at INTEGER NOT NULL,
    head TEXT NOT NULL,
    installation INTEGER NOT NULL,
    body TEXT NOT NULL,
    turn INTEGER NOT NULL,
    not_before INTEGER NOT NULL DEFAULT 0,
    held INTEGER NOT NULL DEFAULT 0,
    starts INTEGER NOT NULL DEFAULT 0,
    failures INTEGER NOT NULL DEFAULT 0,
    crashes INTEGER NOT NULL DEFAULT 0
  );
  CREATE INDEX IF NOT EXISTS jobs_by_lane ON jobs (lane, id);
  CREATE INDEX IF NOT EXISTS jobs_by_turn ON jobs (turn, id);
  CREATE INDEX IF NOT EXISTS fresh_by_installation ON jobs (installation, turn) WHERE starts = 0;
  CREATE TABLE IF NOT EXISTS notes (name TEXT PRIMARY KEY, value TEXT NOT NULL);
  PRAGMA user_version = ${LAYOUT_VERSION};
`;

// Version 0.1 made the table without these. `announced` grows with every claim for an announcement.
const ADDED_COLUMNS = `
  ALTER TABLE jobs ADD COLUMN announce_at INTEGER;
  ALTER TABLE jobs ADD COLUMN announced INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX jobs_to_announce ON jobs (announce_at) WHERE starts = 0;
`;

const STATEMENTS = {
  removeReplaced: `
    DELETE FROM jobs WHERE lane = :lane AND kind = :kind AND starts = 0 AND NOT announced
      AND (happened_at < :happenedAt OR happened_at = :happenedAt AND head = :head)
    RETURNING turn`,
  // A job joins the round being served, or the one after its installation's last job if that is later.
  nextTurn: `
    SELECT max(
      coalesce((SELECT turn FROM jobs WHERE starts = 0 AND turn < ${LAST_TURN} ORDER BY turn LIMIT 1), 1),
      coalesce((SELECT max(turn) FROM jobs WHERE starts = 0 AND installation = :installation AND turn < ${LAST_TURN}), 0) + 1
    ) AS turn`,
  findNewer: 'SELECT id FROM jobs WHERE lane = :lane AND kind = :kind AND starts = 0 AND happened_at > :happenedAt',
  insert: `
    INSERT INTO jobs (lane, kind, happened_at, head, installation, body, turn, announce_at)
    VALUES (:lane, :kind, :happenedAt, :head, :installation, :body, :turn, :announceAt)`,
  claim: `
    UPDATE jobs SET not_before = :until, crashes = crashes + held, held = 1, starts = starts + 1
    WHERE id = (
      SELECT id FROM jobs AS job
      WHERE not_before <= :now AND NOT EXISTS (SELECT 1 FROM jobs WHERE lane = job.lane AND id < job.id)
      ORDER BY turn, id LIMIT 1
    )
    RETURNING id, body, starts, failures, crashes, announced`,
  claimOverdue: `
    UPDATE jobs SET not_before = :until, announce_at = :until, announced = announced + 1
    WHERE id = (
      SELECT id FROM jobs AS job
      WHERE starts = 0 AND announce_at <= :now
        AND NOT EXISTS (SELECT 1 FROM jobs WHERE lane = job.lane AND id < job.id AND head = job.head)
      ORDER BY announce_at LIMIT 1
    )
    RETURNING id, body, starts, failures, crashes, announced`,
  updateAnnouncement: `
    UPDATE jobs SET not_before = :until, announce_at = :again WHERE id = :id AND announced = :announced AND starts = 0`,
  renew: 'UPDATE jobs SET not_before = :until WHERE id = :id AND starts = :starts AND held',
  putBack: `
    UPDATE jobs SET not_before = :until, held = 0, failures = :failures, body = :body WHERE id = :id AND starts = :starts`,
  remove: 'DELETE FROM jobs WHERE id = :id AND starts = :starts',
  depth: 'SELECT count(*) AS total, count(*) FILTER (WHERE held AND not_before > :now) AS running FROM jobs',
  readNote: 'SELECT value FROM notes WHERE name = :name',
  writeNote: 'INSERT OR REPLACE INTO notes (name, value) VALUES (:name, :value)',
};

const BUSY_TIMEOUT_MS = 2000;

type Parameters = Readonly<Record<string, string | number | null>>;

interface ClaimedRow {
  id: number;
  body: string;
  starts: number;
  failures: number;
  crashes: number;
  announced: number;
}

/** The jobs in one SQLite file. Processes on the same machine may share it. */
export class DiskStore {
  readonly #path: string;
  readonly #db: Database.Database;
  readonly #prepared = new Map<string, Database.Statement>();

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#path = join(folder, QUEUE_FILE);
    this.#db = new Database(this.#path, { timeout: BUSY_TIMEOUT_MS });
    const [{ user_version }] = this.#db.prepare('PRAGMA user_version').all() as { user_version: number }[];
    assertLayoutIsKnown(user_version);
    this.#db.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; ${SCHEMA}`);
    this.#addColumns();
  }

  /** All or none. Only this write waits for the disk: losing any other to a power cut merely repeats work. */
  add(jobs: readonly Job[]): void {
    this.#assertOnDisk();
    this.#db.exec('PRAGMA synchronous = FULL');
    try {
      this.#db.exec('BEGIN IMMEDIATE');
      for (const job of jobs) this.#add(job);
      this.#db.exec('COMMIT');
    } finally {
      if (this.#db.inTransaction) this.#db.exec('ROLLBACK');
      this.#db.exec('PRAGMA synchronous = NORMAL');
    }
  }

  claim(leaseMs: number): Claim | undefined {
    const now = Date.now();
    const [row] = this.#rows<ClaimedRow>('claim', { now, until: now + leaseMs });
    if (!row) return undefined;
    const { id, starts, body, failures, crashes } = row;
    return {
      body,
      failures,
      crashes,
      announced: row.announced > 0,
      renew: async () => this.#change('renew', { id, starts, until: Date.now() + leaseMs }),
      settle: async (retry) => this.#settle(row, retry),
    };
  }

  /** Takes a job that is due to be announced. The lease on it keeps it from starting. */
  claimOverdue(leaseMs: number): Claim | undefined {
    const [row] = this.#rows<ClaimedRow>('claimOverdue', { now: Date.now(), until: Date.now() + leaseMs });
    if (!row) return undefined;
    const { id, announced, body, failures, crashes } = row;
    const update = (holdMs: number, againMs?: number): boolean => {
      const again = againMs === undefined ? null : Date.now() + againMs;
      return this.#change('updateAnnouncement', { id, announced, until: Date.now() + holdMs, again });
    };
    return {
      body,
      failures,
      crashes,
      renew: async () => update(leaseMs, leaseMs),
      settle: async (retry) => void update(retry?.holdMs ?? 0, retry?.afterMs),
    };
  }

  depth(): QueueDepth {
    const [{ total, running }] = this.#rows<{ total: number; running: number }>('depth', { now: Date.now() });
    return { waiting: total - running, running };
  }

  readNote(name: string): string | undefined {
    return this.#rows<{ value: string }>('readNote', { name }).at(0)?.value;
  }

  writeNote(name: string, value: string): void {
    this.#assertOnDisk();
    this.#change('writeNote', { name, value });
  }

  close(): void {
    this.#prepared.clear();
    this.#db.close();
  }

  /** In a transaction, as several processes may start together. */
  #addColumns(): void {
    const add = (): void => {
      const columns = this.#db.prepare('PRAGMA table_info(jobs)').all() as { name: string }[];
      if (!columns.some(({ name }) => name === 'announced')) this.#db.exec(ADDED_COLUMNS);
    };
    this.#db.transaction(add).immediate();
  }

  /** SQLite goes on writing to a file that was deleted, and all of that is gone with the process. */
  #assertOnDisk(): void {
    if (!existsSync(this.#path)) throw new Error(`${this.#path} was removed; start linephant again`);
  }

  #add(job: Job): void {
    const { lane, kind, happenedAt, head, installation, body, background, announceAfterMs } = job;
    if (!background && this.#rows('findNewer', { lane, kind, happenedAt }).length > 0) return;
    const turn = background ? LAST_TURN : this.#takeTurn(job);
    const announceAt = announceAfterMs === undefined ? null : Date.now() + announceAfterMs;
    this.#change('insert', { lane, kind, happenedAt, head, installation, body, turn, announceAt });
  }

  /** A job that replaces another inherits its turn. */
  #takeTurn({ lane, kind, happenedAt, head, installation }: Job): number {
    const replaced = this.#rows<{ turn: number }>('removeReplaced', { lane, kind, happenedAt, head });
    const [{ turn }] = replaced.length > 0 ? replaced : this.#rows<{ turn: number }>('nextTurn', { installation });
    return turn;
  }

  #settle({ id, starts, failures, body }: ClaimedRow, retry: Retry | undefined): void {
    if (retry) {
      const until = Date.now() + retry.afterMs;
      this.#change('putBack', {
        id,
        starts,
        until,
        failures: failures + Number(retry.failed),
        body: retry.body ?? body,
      });
    } else {
      this.#change('remove', { id, starts });
    }
  }

  #change(name: keyof typeof STATEMENTS, parameters: Parameters): boolean {
    return this.#use(name, (statement) => statement.run(parameters).changes > 0);
  }

  #rows<Row>(name: keyof typeof STATEMENTS, parameters: Parameters): Row[] {
    return this.#use(name, (statement) => statement.all(parameters) as Row[]);
  }

  #use<T>(name: keyof typeof STATEMENTS, action: (statement: Database.Statement) => T): T {
    if (!this.#db.open) throw new Error('The queue is closed');
    const statement = this.#prepared.get(name) ?? this.#db.prepare(STATEMENTS[name]);
    this.#prepared.set(name, statement);
    return action(statement);
  }
}
