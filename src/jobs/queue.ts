import type { Logger } from 'pino';

/** A piece of work, and what the queue needs to know to schedule it. */
export interface Job {
  /** Jobs of one lane, a pull request, run one at a time in the order they were added. */
  readonly lane: string;
  /** A job takes the place of one of the same lane and kind that has not started and is not announced. */
  readonly kind: string;
  /** Decides which of those two stays, since deliveries come in any order. */
  readonly happenedAt: number;
  /** Two jobs that are equally old both stay, unless they have the same head: then the one added last does. */
  readonly head: string;
  /** Installations take turns. */
  readonly installation: number;
  /** Starts only when no other job can, and replaces none. Its lane must hold no other sort of job. */
  readonly background?: boolean;
  /** If it has not started after this long, it goes to the handler of `announce`. */
  readonly announceAfterMs?: number;
  /** Opaque to the queue. */
  readonly body: string;
}

export interface Attempt {
  readonly body: string;
  /** Earlier attempts that ended in a retry marked as `failed`. */
  readonly failures: number;
  /** Earlier attempts whose process never reported back. */
  readonly crashes: number;
  /** The job went to the handler of `announce` while it waited. */
  readonly announced?: boolean;
  /** Aborted when the job may pass to another process, which is the moment to stop writing. */
  readonly signal: AbortSignal;
}

export interface Retry {
  readonly afterMs: number;
  /** False for a wait that is not the job's fault, such as a rate limit. */
  readonly failed: boolean;
  /** Replaces the job's body for the attempts that follow. */
  readonly body?: string;
  /** For an announcement: how long the job itself must not start. */
  readonly holdMs?: number;
}

/** Resolves to nothing when the job is over. */
export type Handler = (attempt: Attempt) => Promise<Retry | undefined>;

export interface QueueDepth {
  /** Those that wait for a retry included. */
  readonly waiting: number;
  readonly running: number;
}

export interface Queue {
  /** Resolves once the job is stored. */
  add(job: Job): Promise<void>;
  work(handler: Handler, concurrency: number): void;
  /**
   * Hands over each job that has waited for its `announceAfterMs`, unless it waits behind one with the same head. The job
   * does not start meanwhile and is never replaced afterwards, so it can finish what the handler began.
   */
  announce(handler: Handler): void;
  depth(): Promise<QueueDepth>;
  /** Notes are small values that outlive the process and are shared by all who share the queue. */
  readNote(name: string): Promise<string | undefined>;
  writeNote(name: string, value: string): Promise<void>;
  /** Takes no more jobs, gives the running ones `graceMs` to end, and hands back those that do not. */
  close(graceMs: number): Promise<void>;
}

export interface QueueOptions {
  /** How long a job stays with a process that has gone silent. */
  readonly leaseMs: number;
  /** How long an attempt that was cut off may still have effects, and its job must wait. */
  readonly handBackMs?: number;
  readonly log: Logger;
}

/** The turn of background jobs, which no other job reaches. Redis's JSON keeps 14 digits. */
export const LAST_TURN = 1e12;

/** The version of the tables on disk and of the keys in Redis. Additions that older readers can ignore keep it. */
export const LAYOUT_VERSION = 1;

export function assertLayoutIsKnown(version: number): void {
  if (version > LAYOUT_VERSION) {
    throw new Error(
      `it was written by a newer linephant (layout ${version}; this one reads ${LAYOUT_VERSION}), so upgrade`,
    );
  }
}
