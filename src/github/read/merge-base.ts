import type { Remote } from '../client.js';
import { FINAL, GitHubFault } from '../faults.js';

const COMMITS_PER_PAGE = 100;
const MOST_PAGES = 30;

/** For when GitHub cannot compare the two: reads both histories, the newest commit first, until they meet. */
export async function findMergeBase(
  { octokit, repository }: Remote,
  base: string,
  head: string,
): Promise<{ baseTip: string; mergeBase: string }> {
  const histories = [base, head].map((start) => ({ start, commits: new Set<string>(), hasEnded: false }));
  const [ofBase, ofHead] = histories;
  for (let page = 1; page <= MOST_PAGES; page++) {
    for (const history of histories.filter(({ hasEnded }) => !hasEnded)) {
      const query = { ...repository, sha: history.start, per_page: COMMITS_PER_PAGE, page };
      const { data } = await octokit.rest.repos.listCommits(query);
      for (const { sha } of data) history.commits.add(sha);
      history.hasEnded = data.length < COMMITS_PER_PAGE;
      // A branch can move between two pages.
      if (page === 1) history.start = data[0].sha;
    }
    const mergeBase = [...ofHead.commits].find((sha) => ofBase.commits.has(sha));
    if (mergeBase) return { baseTip: ofBase.start, mergeBase };
  }
  throw new GitHubFault(`GitHub cannot compare this branch with ${base}. Merge ${base} into it, or rebase it.`, FINAL);
}
