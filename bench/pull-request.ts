// What a pull request costs the App, from the webhook to the verdict:
//   npm run bench:pull-request -- OLD_FOLDER NEW_FOLDER [--files 40] [--latency 50,300] [--runs 5]
// With --files, the pull request is that many of the changed PHP files, evenly spread over their paths. It needs Linux.
import { parseArgs } from 'node:util';
import { changesBetween, readFolder } from '../demo/folders.js';
import { Stage, type Round } from '../demo/stage.js';
import { eventually } from '../test/support/eventually.js';
import type { Files } from '../test/support/github/git.js';
import { publishedSchema } from '../test/support/github/graphql.js';
import { Repository } from '../test/support/github/repository.js';
import { cpuSecondsOf, peakMemoryMb } from './process-usage.js';

interface Row extends Round {
  readonly name: string;
  readonly latencyMs: number;
  readonly cpuSeconds: number;
  readonly peakMb: number;
}

const WARM_UP_PATIENCE_MS = 600_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    files: { type: 'string' },
    latency: { type: 'string', default: '50,300' },
    runs: { type: 'string', default: '5' },
  },
});
if (positionals.length !== 2) throw new Error('Name two folders: the old tree and the new.');
const [old, now] = positionals.map(readFolder);
const all = changesBetween(old, now);
const changes = values.files ? sample(all, Number(values.files)) : all;

function sample(files: Files, size: number): Files {
  const php = Object.entries(files).filter(([path, content]) => path.endsWith('.php') && content !== null);
  if (php.length < size) throw new Error(`Only ${php.length} PHP files have changed.`);
  return Object.fromEntries(Array.from({ length: size }, (_, index) => php[Math.floor((index * php.length) / size)]));
}

/** Each call reviews the change in a repository of its own, so that the App has none of it in its cache. */
function reviewer(stage: Stage): (name: string) => Promise<Row> {
  const { github } = stage;
  const origin = github.createRepository('acme/origin', { ...old, '.github/linephant.yml': 'extends: psr12\n' });
  const [base, { head }] = [origin.tip('main'), origin.openPull(changes)];
  // The stand-in's own work is no part of the App's time.
  origin.compare(base, head);
  for (const commit of [base, head])
    origin.git.read(
      commit,
      Object.keys(changes).filter((path) => (commit === base ? old : changes)[path]),
    );
  publishedSchema();

  return async (name) => {
    const repository = new Repository(github, `acme/bench-${github.nextId()}`, origin.installation, origin.git);
    github.repositories.set(repository.fullName, repository);
    repository.fastForward('main', base);
    const pull = Object.assign(repository.openPull({}), { head });
    const cpuBefore = cpuSecondsOf(stage.app);
    const round = await stage.review(pull, pull.event('opened'));
    const cpuSeconds = cpuSecondsOf(stage.app) - cpuBefore;
    return { ...round, name, latencyMs: github.latencyMs, cpuSeconds, peakMb: peakMemoryMb(stage.app) };
  };
}

const latencies = values.latency.split(',').map(Number);
const options = { latencyMs: latencies[0], env: { WARM_UP: 'true' } };
const rows: Row[] = [];
let [idleMb, refusals] = [0, 0];

await Stage.run({ ...options, env: { WARM_UP: 'false' } }, async (stage) => {
  const review = reviewer(stage);
  idleMb = peakMemoryMb(stage.app);
  rows.push(await review('first, with no warm-up'));
  refusals += stage.github.refusals.length;
});
await Stage.run(options, async (stage) => {
  const review = reviewer(stage);
  const { seconds } = await eventually(() => {
    const entry = stage.app.logs.find(({ msg }) => msg === 'Warmed up');
    if (!entry) throw new Error('The App did not warm up.');
    return entry;
  }, WARM_UP_PATIENCE_MS);
  console.log(
    `The warm-up took ${seconds} s, and ${cpuSecondsOf(stage.app)} s of CPU with the start. Without it, the idle server held ${idleMb} MB.`,
  );
  rows.push(await review('first after a start'));
  for (const latencyMs of latencies) {
    stage.github.latencyMs = latencyMs;
    const runs: Row[] = [];
    while (runs.length < Number(values.runs)) runs.push(await review(`warm, ${latencyMs} ms`));
    const median = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
    rows.push({ ...median, peakMb: peakMemoryMb(stage.app) });
  }
  refusals += stage.github.refusals.length;
});

const [{ checkedFiles, oldFindings, reported }, , warm] = rows;
const rounded = (value: number, digits = 1): number => Number(value.toFixed(digits));
console.log(
  `${checkedFiles} files under psr12, with ${oldFindings + reported} findings, of which ${reported} are reported.`,
);
console.log(`A warm row is the median of ${values.runs}. A first review also has to fetch a token.`);
console.table(
  Object.fromEntries(
    rows.map(({ name, latencyMs, calls, roundTrips, seconds, cpuSeconds, peakMb }) => [
      name,
      {
        'ms a call': latencyMs,
        calls,
        'round trips': roundTrips,
        seconds: rounded(seconds, 2),
        '÷ a call': rounded((1000 * seconds) / latencyMs),
        '÷ warm': rounded(seconds / warm.seconds),
        'CPU s': rounded(cpuSeconds, 2),
        'peak MB': peakMb,
        '÷ idle': rounded(peakMb / idleMb),
      },
    ]),
  ),
);
console.log(`Calls that GitHub would refuse: ${refusals}`);
