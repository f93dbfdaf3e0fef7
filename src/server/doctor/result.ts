/** One thing that `doctor` found. The text holds no secret. */
export interface Result {
  /** A `note` is worth knowing, and does not fail the command. */
  readonly level: 'ok' | 'note' | 'problem' | 'skipped';
  readonly text: string;
}

export const ok = (text: string): Result => ({ level: 'ok', text });
export const note = (text: string): Result => ({ level: 'note', text });
export const problem = (text: string): Result => ({ level: 'problem', text });

export const orOk = (results: readonly Result[], text: string): Result[] =>
  results.length > 0 ? [...results] : [ok(text)];
