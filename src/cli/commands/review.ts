import { missingStandardsText, WITH_PHPCS } from '../../config/missing-standards.js';
import type { Remote } from '../../github/client.js';
import { GitHubFault } from '../../github/faults.js';
import { count } from '../../github/publish/markdown.js';
import {
  preview,
  reviewPullRequest,
  type PublishedReview,
  type PullRequestReview,
} from '../../github/pull-request-review.js';
import { readPullRequest, type PullRequest } from '../../github/read/pull-request.js';
import { transcriptOf } from '../../github/transcript.js';
import { postWithToken, remoteWithToken, type TokenRemote } from '../../github/with-token.js';
import { readArguments } from '../arguments.js';
import type { ExitStatus } from '../command.js';
import { note, Output, printableLines } from '../output.js';
import { exitStatusOf } from '../review-status.js';
import { runner } from '../runner.js';
import { externalLinter, WITH_FLAG } from '../with-flag.js';

const FLAGS = { post: { type: 'boolean' }, preset: { type: 'string' }, ...WITH_FLAG } as const;
const NAME = /^([\w.-]+)\/([\w.-]+)#(\d+)$/;
const ADDRESS = /^https?:\/\/[^/]+\/([\w.-]+)\/([\w.-]+)\/pull\/(\d+)(?:[/?#].*)?$/;

export async function run(args: string[]): Promise<ExitStatus> {
  const { values, positionals } = readArguments(args, FLAGS);
  const external = await externalLinter(values.with);
  const match = positionals.length === 1 && (NAME.exec(positionals[0]) ?? ADDRESS.exec(positionals[0]));
  if (!match) throw new Error('Name one pull request, as OWNER/REPO#NUMBER or by its address.');
  const [, owner, repo, number] = match;
  const token = process.env.GITHUB_TOKEN?.trim();
  if (!token)
    throw new Error('Set GITHUB_TOKEN to a token that can read the repository, such as `gh auth token` prints.');

  const remote = remoteWithToken({ owner, repo }, token, process.env.GITHUB_API_URL);
  const pull = await findPullRequest(remote, Number(number));
  if (values.post && !pull.isOpen) return passOver(pull);
  const reviewed = await reviewPullRequest(remote, pull, { learn: true, preset: values.preset, runner, external });
  if (!values.post) await print(preview(reviewed));
  else if (!(await post(remote, reviewed))) {
    if (!(await findPullRequest(remote, pull.number)).isOpen) return passOver(pull);
    throw new Error('Nothing was posted: the pull request has changed since it was read.');
  }

  const { missingStandards, phpcsWouldHelp } = reviewed.review;
  const advice = phpcsWouldHelp ? ` ${WITH_PHPCS}` : '';
  if (missingStandards.length > 0) console.log(`\n${printableLines(missingStandardsText(missingStandards))}.${advice}`);
  return exitStatusOf(reviewed.review);
}

/** A workflow also runs when a merged pull request is edited, and must not fail then. */
function passOver({ number }: PullRequest): ExitStatus {
  note(`Nothing was posted: pull request #${number} is closed.`);
  return 0;
}

async function findPullRequest(remote: Remote, number: number): Promise<PullRequest> {
  try {
    return await readPullRequest(remote, number);
  } catch (error) {
    const { owner, repo } = remote.repository;
    const status = error instanceof GitHubFault && error.code;
    if (status === 401) throw new Error('GitHub does not accept GITHUB_TOKEN. Has it expired?');
    if (status === 404)
      throw new Error(`There is no pull request ${owner}/${repo}#${number} that GITHUB_TOKEN can see.`);
    throw error;
  }
}

/** False if the pull request has closed or moved on. */
async function post(remote: TokenRemote, reviewed: PullRequestReview): Promise<boolean> {
  const posted = await postWithToken(remote, reviewed);
  if (!posted) return false;
  const { plan, refused, checkRefusal } = posted;
  await print(posted);
  if (refused && checkRefusal) throw new Error(`The review could not be posted. ${refused.reason}`);
  const comments = refused ? 'the findings as annotations' : count(plan.comments.length, 'new comment');
  note(`Posted ${comments}${checkRefusal ? `, and no check run. ${checkRefusal.message}` : ', and the check run.'}`);
  return true;
}

function print(outcome: PublishedReview): Promise<void> {
  return new Output().writeBytes(Buffer.from(`${printableLines(transcriptOf(outcome))}\n`));
}
