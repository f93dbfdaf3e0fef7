import { MAX_FINDINGS } from '../../src/lint/collector.js';
import { NO_REPOSITORY } from '../../src/lint/rule.js';
import { inProcess, loggingCrashes } from '../../src/review/tasks.js';
import { Source } from '../../src/text/source.js';
import { linterOf } from '../support/lint.js';

const file = { path: 'src/Inn.php', source: new Source('<?php f();'), repository: NO_REPOSITORY };
const at = { start: 6, end: 7 };

const ruleThat = (name, check) => ({
  name,
  language: 'text',
  messages: { fault: () => 'Change it.' },
  create: ({ report }) => ({ file: () => check(report) }),
});

function faultyCode() {
  throw new TypeError('no such node');
}

test.each([
  ['its check', faultyCode],
  ['its fix', (report) => report({ at, id: 'fault', fix: faultyCode })],
])('a crash in %s names the rule and the file, and keeps the stack', async (_, check) => {
  const linter = await linterOf(
    ruleThat('sound', (report) => report({ at, id: 'fault' })),
    ruleThat('faulty', check),
  );
  expect(() => linter.lint(file, { prove: true })).toThrow(
    expect.objectContaining({
      message: 'The rule `faulty` crashed on src/Inn.php: no such node',
      stack: expect.stringContaining('faultyCode'),
    }),
  );
});

test('the stack of a crashed task goes to the log, and not into the reason', async () => {
  const logged = [];
  const { failed, reason } = await loggingCrashes(inProcess, (stack) => logged.push(stack)).run('examineHead', {});
  expect([failed, reason]).toEqual(['crash', expect.not.stringContaining('\n')]);
  expect(logged).toEqual([expect.stringMatching(/\n +at /)]);
});

test('a file with too many findings gets one `limit` finding', async () => {
  const linter = await linterOf(
    ruleThat('endless', (report) => {
      for (let count = 0; count <= MAX_FINDINGS; count++) report({ at, id: 'fault' });
    }),
  );
  expect(linter.lint(file).findings).toMatchObject([{ rule: 'limit', message: expect.stringContaining('200,000') }]);
});
