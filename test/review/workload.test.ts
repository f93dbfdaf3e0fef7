import { reviewChange } from '../../src/review/review-change.js';
import { inProcess } from '../../src/review/tasks.js';
import { changeOf, findingsOf, php } from './changes.js';

test('the largest files are linted first', async () => {
  const paths = [];
  const run = (name, input) => (name === 'examineHead' && paths.push(input.file.path), inProcess.run(name, input));
  const files = { 'a.php': php('f();'), 'b.php': php('f();', 'g();', 'h();'), 'c.php': php('f();', 'g();') };
  await reviewChange(changeOf({}, files), { runner: { width: 1, run } });
  expect(paths).toEqual(['b.php', 'c.php', 'a.php']);
});

test('a finding keeps its hint for ignoring it where its fix goes past a limit', async () => {
  const run = async (name, input) => (name === 'advise' ? { failed: 'limit', reason: '' } : inProcess.run(name, input));
  const review = await reviewChange(changeOf({}, { 'a.php': php('ECHO 1;') }), { runner: { width: 1, run } });
  expect(findingsOf(review)).toMatchObject([{ edits: undefined, ignoreSteps: [{ verb: 'ignore' }] }]);
});
