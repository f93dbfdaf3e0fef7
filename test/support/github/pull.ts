import type { Files } from './git.js';
import { unprocessable } from './refusal.js';
import type { Repository } from './repository.js';
import {
  applySuggestions,
  ReviewComment,
  validateBody,
  validateComment,
  type CommentFields,
} from './review-comment.js';

export interface PullOptions {
  readonly base?: string;
  readonly draft?: boolean;
  readonly fork?: boolean;
}

export interface ReviewFields {
  commit_id?: string;
  event?: string;
  body: string;
  comments?: CommentFields[];
}

export class Pull {
  readonly branch: string;
  readonly isFork: boolean;
  readonly reviews: { id: number; body: string; commit: string; comments: ReviewComment[] }[] = [];
  comments: ReviewComment[] = [];
  base: string;
  head: string;
  isDraft: boolean;
  isOpen = true;
  /** The base branch as it stood at the last push. */
  #baseSha: string;
  #formerHead = '';
  #formerBase = { ref: '', sha: '' };
  #updatedAt = Date.UTC(2024, 0);

  constructor(
    readonly repository: Repository,
    readonly number: number,
    files: Files,
    { base = 'main', draft = false, fork = false }: PullOptions,
  ) {
    this.branch = `change-${number}`;
    this.base = base;
    this.isDraft = draft;
    this.isFork = fork;
    this.#baseSha = repository.tip(base);
    this.head = repository.git.commit(this.branch, this.#baseSha, files, 'Change');
  }

  get files() {
    return this.repository.compare(this.#baseSha, this.head).files.slice(0, 3000);
  }

  get checkRuns() {
    return this.repository.checkRunsOn(this.head);
  }

  get suggestions() {
    return this.comments.filter(({ suggestion, isOutdated, isResolved }) => suggestion && !isOutdated && !isResolved);
  }

  /** Waits for the `nth` completed check run on the head. */
  verdict(nth = 1, limitMs?: number) {
    return this.repository.verdictOn(this.head, nth, limitMs);
  }

  read(path: string) {
    return this.repository.git.read(this.head, [path])[0]!.toString();
  }

  /** With `force` the files are committed on the base branch's tip, and the old commits are gone. */
  push(files: Files, { force = false, message = 'Change' } = {}) {
    const { git } = this.repository;
    this.#baseSha = this.repository.tip(this.base);
    this.#formerHead = this.head;
    this.head = git.commit(this.branch, force ? this.#baseSha : this.head, files, message);
    this.#updatedAt += 1000;
    const diff = this.comments.length > 0 ? git.diff(this.#formerHead, this.head, 0) : [];
    for (const comment of this.comments) comment.follow(diff);
    return this;
  }

  retarget(base: string) {
    this.#formerBase = { ref: this.base, sha: this.#baseSha };
    this.base = base;
    this.#baseSha = this.repository.tip(base);
    this.#updatedAt += 1000;
    return this;
  }

  /** As on GitHub, this resolves their threads. */
  commitSuggestions(comments: readonly ReviewComment[] = this.suggestions) {
    const textOf = (path: string) =>
      applySuggestions(
        this.read(path),
        comments.filter((comment) => comment.path === path),
        this.files.find(({ filename }) => filename === path)?.patch,
      );
    const paths = [...new Set(comments.map(({ path }) => path))];
    this.push(Object.fromEntries(paths.map((path) => [path, textOf(path)])), { message: 'Apply suggestions' });
    for (const comment of comments) comment.isResolved = true;
    return this;
  }

  /** One bad comment loses the whole review. */
  addReview(author: string, { commit_id: commit = this.head, event, body, comments = [] }: ReviewFields) {
    const { git, github } = this.repository;
    if (event !== 'COMMENT') unprocessable('The stand-in takes only reviews that comment');
    validateBody(body);
    if (!git.has(commit) || git.mergeBase(commit, this.head) !== commit) {
      unprocessable('The commitOID is not part of the pull request');
    }
    const { files } = this.repository.compare(this.#baseSha, commit);
    for (const comment of comments) validateComment(comment, files);

    const added = comments.map((fields) => new ReviewComment(github.nextId(), author, fields));
    if (commit !== this.head) added.forEach((comment) => comment.follow(git.diff(commit, this.head, 0)));
    this.comments.push(...added);
    this.reviews.push({ id: github.nextId(), body, commit, comments: added });
    return this.reviews.at(-1)!;
  }

  /** The webhook for an action, with the pull request as it is now. */
  event(action = 'opened') {
    const { ref, sha } = this.#formerBase;
    return this.repository.event('pull_request', {
      action,
      number: this.number,
      pull_request: this.toRest(),
      ...(action === 'synchronize' && { before: this.#formerHead, after: this.head }),
      ...(action === 'edited' && { changes: ref ? { base: { ref: { from: ref }, sha: { from: sha } } } : {} }),
    });
  }

  toRest() {
    const repo = this.repository.toRest();
    const fork = { ...repo, id: 0, full_name: `contributor/${repo.name}`, owner: { login: 'contributor' } };
    return {
      number: this.number,
      state: this.isOpen ? 'open' : 'closed',
      draft: this.isDraft,
      updated_at: new Date(this.#updatedAt).toISOString(),
      head: { ref: this.branch, sha: this.head, repo: this.isFork ? fork : repo },
      base: { ref: this.base, sha: this.#baseSha, repo },
    };
  }
}
