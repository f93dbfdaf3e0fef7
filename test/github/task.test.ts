import { parseCheckId } from '../../src/github/check-id.js';
import { taskFor } from '../../src/github/events.js';
import { laneOf, parseTask, replacementKey } from '../../src/github/task.js';

const origin = {
  installation: { id: 7 },
  repository: { name: 'shop', owner: { login: 'acme' } },
  sender: { login: 'maintainer' },
};
const pullEvent = (action: string, sha = 'aaa') =>
  taskFor(
    'pull_request',
    { ...origin, action, pull_request: { number: 3, head: { sha }, updated_at: '2024-01-01T00:00:00Z' } },
    'd1',
  );
const runEvent = (action: string, fields: object = {}) => {
  const run = { name: 'linephant', head_sha: 'aaa', external_id: 'v1:pull-3:0f:d0', ...fields };
  return taskFor('check_run', { ...origin, action, check_run: run, requested_action: { identifier: 'fix-all' } }, 'd2');
};

test('a stored task of version 1 opens', () => {
  const stored =
    '{"version":1,"delivery":"d1","happenedAt":1704067200000,"installation":7,"owner":"acme","repo":"shop","kind":"pull-request","number":3,"head":"aaa"}';
  expect(parseTask(JSON.parse(stored))).toEqual(pullEvent('opened'));
});

test('a check id of version 1 opens', () => {
  expect(parseCheckId('v1:pull-3:0f:d0')).toEqual({
    subject: { kind: 'pull-request', number: 3 },
    digest: '0f',
    delivery: 'd0',
  });
  expect(parseCheckId('v1:group-abc:0f:d0')?.subject).toEqual({ kind: 'merge-group', base: 'abc' });
});

test.each([
  [{ version: 2 }, 'version 2'],
  [{ version: 1, kind: 'merge' }, 'unknown kind'],
  [{ ...pullEvent('opened'), number: undefined }, 'lacks its number'],
])('the stored task %j is refused', (stored, message) => {
  expect(() => parseTask(stored)).toThrow(message);
});

test('events that ask for nothing give no task', () => {
  const tasks = [
    pullEvent('closed'),
    pullEvent('labeled'),
    runEvent('completed'),
    runEvent('rerequested', { name: 'build' }),
  ];
  expect([...tasks, taskFor('ping', {}, 'd'), taskFor('push', origin, 'd')].filter(Boolean)).toEqual([]);
});

test('a re-run of a check with an unknown id goes by its commit', () => {
  expect(runEvent('rerequested', { external_id: 'v9:?' })).toMatchObject({ kind: 'rerun', head: 'aaa' });
});

test('the work on a pull request shares a lane, in which only pushes replace each other', () => {
  const tasks = [
    pullEvent('opened'),
    pullEvent('synchronize', 'bbb'),
    runEvent('rerequested'),
    runEvent('requested_action'),
  ];
  expect(new Set(tasks.map((task) => laneOf(task!))).size).toBe(1);
  const keys = tasks.map((task) => replacementKey(task!));
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 2, 3]);
});
