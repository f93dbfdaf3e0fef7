import { commentBody, fingerprintsIn, hasSuggestion } from '../../../src/github/publish/comment.js';
import { planComments } from '../../../src/github/publish/plan.js';
import type { Thread } from '../../../src/github/publish/threads.js';
import { findingAt, findingGroup, reviewOf } from '../../support/github/reviews.js';

function threadAt(line: number, body: string): Thread {
  const comment = { id: 'c', fullDatabaseId: '1', body, viewerDidAuthor: true, isMinimized: false };
  const state = { isResolved: false, hasReplies: false, fingerprints: fingerprintsIn(body)! };
  return { id: 't', path: 'a.php', lines: { first: line, last: line }, comment, ...state };
}

const first = findingAt(1);
const standing = threadAt(1, commentBody({ findings: [first], suggestion: ['old'] }));

test('past the cap errors come first, and the rules take turns', () => {
  const findings = [
    findingAt(1, { severity: 'warning', rule: 'elseif', edits: [] }),
    ...[2, 3, 4].map((line) => findingAt(line)),
    findingAt(5, { rule: 'naming' }),
  ];
  const review = reviewOf(findings.map((finding) => findingGroup([finding], { suggestion: ['x'] })));
  const plan = planComments({ ...review, settings: { ...review.settings, maxComments: 3 } }, [], false);
  expect(plan.comments.map(({ lines }) => lines.first)).toEqual([2, 3, 5]);
  expect(plan.annotated.map(({ line }) => line)).toEqual([1, 4]);
});

test('a rare rule gets its turn though it shares its line with a common one', () => {
  const groups = [1, 2, 3].map((line) => findingGroup([findingAt(line)]));
  const review = reviewOf([
    ...groups,
    findingGroup([findingAt(4), findingAt(4, { rule: 'naming', fingerprint: 'rare' })]),
  ]);
  const plan = planComments({ ...review, settings: { ...review.settings, maxComments: 2 } }, [], false);
  expect(plan.comments.map(({ lines }) => lines.first)).toEqual([1, 4]);
});

test('a new finding on the lines of a thread joins it, and renews its suggestion', () => {
  const findings = [first, findingAt(1, { fingerprint: 'new', rule: 'naming' })];
  const plan = planComments(reviewOf([findingGroup(findings, { suggestion: ['new'] })]), [standing], false);
  expect(plan).toMatchObject({
    comments: [],
    annotated: [],
    edits: [{ body: commentBody({ findings, suggestion: ['new'] }) }],
  });
});

test('a thread gives up its suggestion to a new comment that spans it, and then both rest', () => {
  const review = reviewOf([findingGroup([first, findingAt(2)], { suggestion: ['one', 'two'] })]);
  const { comments, edits } = planComments(review, [standing], false);
  expect([edits[0].body, comments[0].body].map(hasSuggestion)).toEqual([false, true]);
  const after = [threadAt(1, edits[0].body), { ...threadAt(2, comments[0].body), lines: comments[0].lines }];
  expect(planComments(review, after, false)).toMatchObject({ comments: [], edits: [], retired: [] });
});

test('a thread that GitHub has not yet moved with the push is left as it is', () => {
  const review = reviewOf([findingGroup([findingAt(9, { fingerprint: 'f1' })], { suggestion: ['old'] })]);
  expect(planComments(review, [standing], false)).toMatchObject({ comments: [], edits: [], retired: [] });
});

test('of two threads for one finding the later is retired', () => {
  const double = { ...standing, id: 'double' };
  expect(planComments(reviewOf([findingGroup([first])]), [standing, double], false).retired).toEqual([double]);
});

test('threads stay while nothing can be checked', () => {
  const review = reviewOf([], { checkedFiles: 0, unchecked: [{ reason: 'The configuration is broken.' }] });
  expect(planComments(review, [standing], false).retired).toEqual([]);
});

test('a suggestion too long for a comment is left out, and findings too many for one are annotated', () => {
  const long = findingGroup([first], { suggestion: ['x'.repeat(70_000)] });
  const crowded = findingGroup(Array.from({ length: 9000 }, (_, n) => findingAt(2, { fingerprint: `print-${n}` })));
  const plan = planComments(reviewOf([long, crowded]), [], false);
  expect(plan).toMatchObject({ comments: [{ body: commentBody({ findings: [first] }) }], annotated: { length: 9000 } });
});
