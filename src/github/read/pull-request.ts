import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Remote } from '../client.js';

export interface PullRequest {
  readonly number: number;
  readonly isOpen: boolean;
  readonly isDraft: boolean;
  readonly isFork: boolean;
  readonly head: { readonly ref: string; readonly sha: string };
  /** `sha` is where the branch stood at the last push to the pull request. */
  readonly base: { readonly ref: string; readonly sha: string };
  readonly updatedAt: number;
}

type Routes = RestEndpointMethodTypes['pulls'];
type RestPull = Routes['get']['response']['data'] | Routes['list']['response']['data'][number];

export async function readPullRequest({ octokit, repository }: Remote, number: number): Promise<PullRequest> {
  return fromRest((await octokit.rest.pulls.get({ ...repository, pull_number: number })).data);
}

/** The open ones, up to one page of 100. */
export async function newestPullRequests({ octokit, repository }: Remote, most: number): Promise<PullRequest[]> {
  const query = { state: 'open', sort: 'created', direction: 'desc', per_page: most } as const;
  return (await octokit.rest.pulls.list({ ...repository, ...query })).data.map(fromRest);
}

function fromRest(data: RestPull): PullRequest {
  const { number, head, base } = data;
  return {
    number,
    isOpen: data.state === 'open',
    isDraft: data.draft === true,
    // A fork that was deleted has no repository.
    isFork: head.repo?.full_name !== base.repo.full_name,
    head: { ref: head.ref, sha: head.sha },
    base: { ref: base.ref, sha: base.sha },
    updatedAt: Date.parse(data.updated_at),
  };
}

export async function openPullRequestsAt({ octokit, repository }: Remote, head: string): Promise<number[]> {
  return octokit.paginate(octokit.rest.pulls.list, { ...repository, state: 'open', per_page: 100 }, ({ data }) =>
    data.filter((pull) => pull.head.sha === head).map((pull) => pull.number),
  );
}
