import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';

export interface Contender {
  readonly name: string;
  readonly command: readonly string[];
  /** The exit statuses of a run that did its work, if not 0 and 1. */
  readonly passes?: readonly number[];
  readonly input?: Uint8Array;
  readonly env?: NodeJS.ProcessEnv;
  /** Called before each run, off the clock. It returns the folder to run in. */
  folder(): string;
}

function secondsOf({ name, command: [program, ...args], passes = [0, 1], input, env, folder }: Contender): number {
  const cwd = folder();
  const sink = openSync(devNull, 'w');
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    cwd,
    input,
    env,
    stdio: [input ? 'pipe' : 'ignore', sink, 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(sink);
  if (error || status === null || !passes.includes(status)) throw new Error(`${name} failed: ${error ?? stderr}`);
  return seconds;
}

/** Runs whole processes in turns, prints each one's median, and how it compares with the first. */
export function race(
  title: string,
  rounds: number,
  compare: 'faster' | 'slower',
  contenders: readonly Contender[],
): void {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) contenders.forEach((each, index) => times[index].push(secondsOf(each)));
  const medians = times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
  console.log(`\n${title}`);
  contenders.forEach(({ name }, index) => {
    const ratio = compare === 'faster' ? medians[0] / medians[index] : medians[index] / medians[0];
    const verdict = index === 0 ? '' : `${ratio.toFixed(1)} times ${compare === 'faster' ? 'as fast' : 'the time'}`;
    console.log(`  ${name.padEnd(34)}${medians[index].toFixed(3).padStart(9)} s   ${verdict}`);
  });
}

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function peakMegabytes(cwd: string, args: readonly string[]): number {
  const { stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return Math.max(
    ...Array.from(String(stderr).matchAll(/^peak (\d+)/gm), ([, kilobytes]) => Math.round(Number(kilobytes) / 1024)),
  );
}
