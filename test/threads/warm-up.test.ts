import { setImmediate as turn } from 'node:timers/promises';
import { reviewChange } from '../../src/review/review-change.js';
import { inProcess } from '../../src/review/tasks.js';
import { sampleChange } from '../../src/threads/warm-up-sample.js';
import { WarmUp } from '../../src/threads/warm-up.js';

test('the sample leads through old findings, proofs and suggestions', async () => {
  const { groups, oldFindings, unchecked } = await reviewChange(sampleChange('psr12', 2));
  const rules = groups.flatMap(({ findings }) => findings.map(({ rule }) => rule));
  expect([unchecked, rules.includes('syntax'), oldFindings > 0]).toEqual([[], false, true]);
  expect(new Set(groups.filter(({ suggestion }) => suggestion).map(({ path }) => path)).size).toBe(2);
});

test('no task of the warm-up starts during a job, and it goes on after one that fails', async () => {
  const job = {};
  job.promise = new Promise((_, reject) => (job.reject = reject));
  let [tasks, failure] = [0, undefined];
  let firstEnded;
  const first = new Promise((resolve) => (firstEnded = resolve));
  const warmUp = new WarmUp({
    width: 1,
    run(name, input) {
      if (++tasks > 1) return Promise.reject(new Error('Closed'));
      failure = warmUp.yieldTo(job.promise).catch(({ message }) => message);
      return inProcess.run(name, input).finally(firstEnded);
    },
  });
  const running = warmUp.run().catch(({ message }) => message);
  await first;
  await turn();
  expect(tasks).toBe(1);

  job.reject(new Error('Failed'));
  expect([await failure, await running]).toEqual(['Failed', 'Closed']);
});
