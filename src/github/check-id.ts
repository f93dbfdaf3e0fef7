export const CHECK_NAME = 'linephant';
export const FIX_ALL_ACTION = 'fix-all';

/** What a check run is about. */
export type Subject =
  { readonly kind: 'pull-request'; readonly number: number } | { readonly kind: 'merge-group'; readonly base: string };

/** What a check run remembers in its `external_id`. GitHub's own events name no pull request for a fork. */
export interface CheckId {
  readonly subject: Subject;
  /** Of all that the run says. */
  readonly digest: string;
  /** The delivery that led to the run. */
  readonly delivery: string;
}

export function subjectKey(subject: Subject): string {
  return subject.kind === 'pull-request' ? `pull-${subject.number}` : `group-${subject.base}`;
}

export function formatCheckId({ subject, digest, delivery }: CheckId): string {
  return `v1:${subjectKey(subject)}:${digest}:${delivery}`;
}

export function parseCheckId(text: string | null | undefined): CheckId | undefined {
  const match = /^v1:(?:pull-(\d+)|group-(\w+)):(\w+):(.*)$/.exec(text ?? '');
  if (!match) return undefined;
  const [, number, base, digest, delivery] = match;
  const subject: Subject = number ? { kind: 'pull-request', number: Number(number) } : { kind: 'merge-group', base };
  return { subject, digest, delivery };
}
