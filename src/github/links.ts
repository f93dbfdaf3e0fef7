import type { Subject } from './check-id.js';
import type { Remote } from './client.js';

/** The diff that a check run is about, where its comments and annotations show. Without it GitHub links to the App. */
export function detailsUrl({ octokit, repository: { owner, repo } }: Remote, subject: Subject, head: string): string {
  const page = subject.kind === 'pull-request' ? `pull/${subject.number}/files` : `compare/${subject.base}...${head}`;
  return `${webRootOf(octokit.request.endpoint.DEFAULTS.baseUrl)}/${owner}/${repo}/${page}`;
}

/** GitHub Enterprise Server has its API under `/api/v3`. The others have it on the subdomain `api`. */
export function webRootOf(apiUrl: string): string {
  return apiUrl.endsWith('/api/v3') ? apiUrl.slice(0, -'/api/v3'.length) : apiUrl.replace('://api.', '://');
}
