import type { Call, StandIn } from './stand-in.js';

/** Only met when a test fails. */
const PATIENCE_MS = 10_000;

/** The longest chain of calls in which each came after the answer to the one before. It needs some latency. */
export function countRoundTrips(calls: readonly Call[]) {
  const lengths: number[] = [];
  for (const { index } of calls) {
    const before = lengths.filter((_, earlier) => (calls[earlier].answeredAfter ?? Infinity) <= index);
    lengths.push(1 + Math.max(0, ...before));
  }
  return Math.max(0, ...lengths);
}

/**
 * Answers no call until as many wait as `sizes` gives for the round, so none of a round can depend on another. Resolves
 * to the sizes that the rounds had, which are the same only if the work takes no more calls and round trips than that.
 */
export async function inRounds(github: StandIn, sizes: readonly number[], work: () => Promise<unknown>) {
  const rounds: number[] = [];
  const waiting: (() => void)[] = [];
  let timer: NodeJS.Timeout | undefined;
  const answerAll = () => {
    rounds.push(waiting.length);
    for (const answer of waiting.splice(0)) answer();
  };
  const hold = (answer: () => void) => {
    clearTimeout(timer);
    if (waiting.push(answer) >= (sizes[rounds.length] ?? 1)) answerAll();
    else timer = setTimeout(answerAll, PATIENCE_MS);
  };
  github.intercept = () => ({ when: 'before', run: () => new Promise<void>(hold) });
  await work().finally(() => (github.intercept = undefined));
  return rounds;
}
