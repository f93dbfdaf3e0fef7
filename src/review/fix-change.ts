import { ConfigError } from '../config/config.js';
import type { Change } from './change.js';
import { compareChange, type ReviewOptions } from './compare-change.js';

export interface FixedFile {
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly fixed: number;
}

/**
 * The files that change under every proven fix for the reported findings.
 * @throws ConfigError
 */
export async function fixChange(change: Change, options: ReviewOptions = {}): Promise<FixedFile[]> {
  const { config, files, unchecked, runner } = await compareChange(change, options);
  if (!config) throw new ConfigError(unchecked[0].reason);
  const outcomes = files
    .filter(({ reported }) => reported.length > 0)
    .map(async ({ file, reported }): Promise<FixedFile[]> => {
      const result = await runner.run('fixReported', { file, reported: reported.map(({ finding }) => finding) });
      // Its findings stay, and the next review reports them.
      if ('failed' in result || Buffer.compare(result.bytes, file.bytes) === 0) return [];
      return [{ path: file.path, before: file.bytes, after: result.bytes, fixed: result.fixed }];
    });
  return (await Promise.all(outcomes)).flat();
}
