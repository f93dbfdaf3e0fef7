import { readFileSync } from 'node:fs';

/** The most that a running process has ever held, from Linux. */
export function peakMemoryMb({ pid }: { readonly pid: number }): number {
  return Math.round(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024);
}

/** Of all its threads so far. Linux counts in hundredths. */
export function cpuSecondsOf({ pid }: { readonly pid: number }): number {
  const afterName = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!;
  const [user, system] = afterName.split(' ').slice(11, 13).map(Number);
  return (user + system) / 100;
}
