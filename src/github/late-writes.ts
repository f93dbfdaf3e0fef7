import { setTimeout as sleep } from 'node:timers/promises';

/** GitHub gives up on a request after this long. */
export const LATE_WRITE_MS = 10_000;

/** After a 5xx or no answer, GitHub may still finish a write. Until then, a read cannot tell whether it happened. */
export class LateWrites {
  readonly #windowMs: number;
  #until = 0;

  constructor(windowMs = LATE_WRITE_MS) {
    this.#windowMs = windowMs;
  }

  get remainingMs(): number {
    return Math.max(0, this.#until - Date.now());
  }

  expect(): void {
    this.#until = Date.now() + this.#windowMs;
  }

  async wait(signal?: AbortSignal): Promise<void> {
    if (this.remainingMs > 0) await sleep(this.remainingMs, undefined, { signal });
  }
}
