import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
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

interface Seconds {
  readonly wall: number;
  /** Of all threads and child processes. NaN where the system does not tell. */
  readonly cpu: number;
}

const TICKS_PER_SECOND = 100;

/** What the ended children of this process have used. Only Linux tells. */
function cpuOfChildren(): number {
  if (!existsSync('/proc/self/stat')) return NaN;
  const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1)!.split(' ').slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_PER_SECOND;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

function secondsOf({ name, command: [program, ...args], passes = [0, 1], input, env, folder }: Contender): Seconds {
  const cwd = folder();
  const sink = openSync(devNull, 'w');
  const cpuBefore = cpuOfChildren();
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
  return { wall: seconds, cpu: cpuOfChildren() - cpuBefore };
}

/** Runs whole processes in turns, prints each one's median, and how it compares with the first. */
export function race(
  title: string,
  rounds: number,
  compare: 'faster' | 'slower',
  contenders: readonly Contender[],
): void {
  const times = contenders.map((): Seconds[] => []);
  for (let round = 0; round < rounds; round++) contenders.forEach((each, index) => times[index].push(secondsOf(each)));
  const medians = times.map((all) => median(all.map(({ wall }) => wall)));
  console.log(`\n${title}`);
  contenders.forEach(({ name }, index) => {
    const ratio = compare === 'faster' ? medians[0] / medians[index] : medians[index] / medians[0];
    const verdict = index === 0 ? '' : `${ratio.toFixed(1)} times ${compare === 'faster' ? 'as fast' : 'the time'}`;
    const cpu = median(times[index].map((each) => each.cpu));
    const used = Number.isNaN(cpu) ? '' : `${cpu.toFixed(2).padStart(8)} s of CPU`;
    console.log(`  ${name.padEnd(42)}${medians[index].toFixed(3).padStart(9)} s${used}   ${verdict}`);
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
