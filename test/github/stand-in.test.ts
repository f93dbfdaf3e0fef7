import { remoteWithToken } from '../../src/github/with-token.js';
import { departuresOf } from '../support/github/published-schemas.js';
import { numbered, Scene } from '../support/github/scene.js';

const text = (edited: number[]) => numbered(30, (n) => (edited.includes(n) ? 'edited\n' : `${n}\n`)).join('');

async function start() {
  const scene = await Scene.start({ 'a.txt': text([]) });
  const pull = scene.repository.openPull({ 'a.txt': text([5, 25]) });
  const remote = await scene.app.remote({ installation: 1, owner: 'acme', repo: 'shop' });
  const review = (...comments: object[]) =>
    remote.octokit.rest.pulls.createReview({
      ...remote.repository,
      pull_number: 1,
      event: 'COMMENT',
      body: 'Review',
      comments: comments.map((comment) => ({ path: 'a.txt', body: 'Comment', ...comment })),
    });
  return { github: scene.github, pull, remote, review };
}

test('one comment that GitHub would refuse loses the whole review', async () => {
  const { github, pull, review } = await start();
  await expect(review({ line: 5 }, { line: 15 })).rejects.toThrow('line must be part of the diff');
  await expect(review({ start_line: 5, line: 25 })).rejects.toThrow('same hunk');
  await expect(review({ start_line: 5, line: 5 })).rejects.toThrow('must precede');
  await expect(review({ path: 'b.txt', line: 5 })).rejects.toThrow('path is invalid');
  await expect(review({ line: 5, body: 'x'.repeat(65_537) })).rejects.toThrow('too long');
  expect([github.refusals.splice(0).length, pull.comments]).toEqual([5, []]);
});

test('a push moves comments with their lines, and outdates those whose lines it edits', async () => {
  const { pull, review } = await start();
  await review({ line: 5 }, { start_line: 24, line: 25 });
  pull.push({ 'a.txt': `new\n${text([25])}` });
  expect(pull.comments).toMatchObject([{ isOutdated: true }, { isOutdated: false, startLine: 25, line: 26 }]);
});

test('suggestions that overlap or change nothing cannot be committed', async () => {
  const { pull, review } = await start();
  const suggest = (code: string) => `\`\`\`suggestion\n${code}\n\`\`\``;
  await review(
    { line: 5, body: suggest('a') },
    { start_line: 5, line: 6, body: suggest('b') },
    { line: 25, body: suggest('edited') },
  );
  expect(() => pull.commitSuggestions(pull.comments.slice(0, 2))).toThrow('Unprocessable');
  expect(() => pull.commitSuggestions(pull.comments.slice(2))).toThrow('Unprocessable');
  expect(pull.commitSuggestions([pull.comments[1]]).read('a.txt')).toMatch(/^1\n2\n3\n4\nb\n7\n/);
});

test('a suggestion over a deleted row is taken, but cannot be committed', async () => {
  const { pull, review } = await start();
  const body = '```suggestion\nnew\n```';
  await review({ start_line: 4, line: 5, body }, { start_line: 5, line: 6, body });
  expect(() => pull.commitSuggestions([pull.comments[0]])).toThrow('Unprocessable');
  expect(pull.commitSuggestions([pull.comments[1]]).read('a.txt')).toMatch(/^1\n2\n3\n4\nnew\n7\n/);
});

test('a query that the published schema does not allow, and a token that was never issued, are refused', async () => {
  const { github, remote } = await start();
  await expect(remote.octokit.graphql('mutation { resolveThread { id } }')).rejects.toThrow('Cannot query field');
  await expect(
    remoteWithToken(remote.repository, 'x', github.apiUrl).octokit.graphql('query { viewer { id } }'),
  ).rejects.toThrow('401');
  expect(github.refusals.splice(0)).not.toEqual([]);
});

test('the published description catches a wrong request and a wrong answer', () => {
  const route = '/repos/{owner}/{repo}/pulls/{pull_number}/reviews';
  const url = new URL('http://127.0.0.1/');
  const departures = (body: object, answer: object) =>
    departuresOf({ method: 'POST', route, url, body, answer: { status: 200, body: answer } });
  expect(departures({ event: 'COMMENT' }, { id: 1 })).toEqual([]);
  expect(departures({ event: 'REMARK' }, { id: 1 })).toHaveLength(1);
  expect(departures({ commit: 'a' }, { id: '1', verdict: 'x' })).toHaveLength(3);
});
