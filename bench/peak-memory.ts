import { readFileSync } from 'node:fs';

/** The most that a running process has ever held, from Linux. */
export function peakMemoryMb({ pid }: { readonly pid: number }): number {
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024);
}
