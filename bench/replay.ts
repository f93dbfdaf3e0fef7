// The App reviews a project's last commits to PHP files, each as a pull request on the stand-in, and then again with its
// suggestions committed. Writes all that it said to OUT/replay.md, and a page for each pull request with findings.
//   npm run bench:replay -- REPOSITORY OUT [--commits 30] [--config FILE]
// With --config, that file stands in every commit as .github/linephant.yml.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { pageOf } from '../demo/page.js';
import { Stage } from '../demo/stage.js';
import { CONFIG_PATH } from '../src/config/schema.js';
import { codeBlock, paragraphs } from '../src/github/publish/markdown.js';
import type { CheckRun } from '../test/support/github/checks.js';
import type { Pull } from '../test/support/github/pull.js';
import { History } from './history.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '30' }, config: { type: 'string' } },
});
if (positionals.length !== 2) throw new Error('Name two folders: a git repository, and where to write.');
if (!/^[1-9]\d*$/.test(values.commits)) throw new Error('--commits takes a whole number above 0.');
const typed = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);
const [folder, out] = positionals.map(typed);
const config = values.config ? { [CONFIG_PATH]: readFileSync(typed(values.config)) } : {};
const history = new History(folder);
const commits = history.lastCommits(Number(values.commits));
if (commits.length === 0) throw new Error(`No commit of ${folder} changes a PHP file.`);
mkdirSync(out, { recursive: true });

function transcriptOf(pull: Pull, check: CheckRun): string {
  const quote = (path: string, first: number, last: number): string =>
    codeBlock(
      'php',
      pull
        .read(path)
        .split('\n')
        .slice(first - 1, last),
    );
  return paragraphs(
    ...pull.comments.map(({ path, startLine, line, body }) =>
      paragraphs(`## Comment on ${path}:${startLine}-${line}`, quote(path, startLine, line), body),
    ),
    ...check.annotations.map(({ path, start_line: line, title, message }) =>
      paragraphs(`## Annotation on ${path}:${line}`, quote(path, line, line), `${message} (${title})`),
    ),
    `## Check: ${check.conclusion}, ${check.title}`,
    check.summary,
  );
}

await Stage.run({}, async (stage) => {
  const repository = stage.github.createRepository('acme/replay', {});
  const totals = new Map<string, number>();
  const add = (counts: Record<string, number>): void =>
    Object.entries(counts).forEach(([name, count]) => totals.set(name, (totals.get(name) ?? 0) + count));
  const transcripts: string[] = [];
  let base: string | undefined;

  for (const { sha, subject } of commits) {
    repository.commit({ ...history.changes(base, `${sha}^`), ...config });
    base = `${sha}^`;
    const pull = repository.openPull({ ...history.changes(base, sha), ...config });
    const { check, reported, oldFindings } = await stage.review(pull, pull.event('opened'));
    const { comments, suggestions } = pull;
    const name = sha.slice(0, 10);
    transcripts.push(`# ${name} ${subject}`, transcriptOf(pull, check));
    if (reported > 0) writeFileSync(join(out, `${name}.html`), pageOf(pull, check));
    add({
      'pull requests': 1,
      'with findings': Number(reported > 0),
      'with a failed check': Number(check.conclusion === 'failure'),
      'older findings left alone': oldFindings,
      'findings reported': reported,
      comments: comments.length,
      annotations: check.annotations.length,
      suggestions: suggestions.length,
    });

    if (suggestions.length === 0) continue;
    const after = await stage.review(pull, pull.commitSuggestions().event('synchronize'));
    transcripts.push(`## With its suggestions committed: ${after.check.conclusion}, ${after.check.title}`);
    add({ 'findings that the suggestions fixed': reported - after.reported });
  }

  add({ 'calls that GitHub would refuse': stage.github.refusals.length });
  writeFileSync(join(out, 'replay.md'), `${paragraphs(...transcripts)}\n`);
  console.table(Object.fromEntries(totals));
  if (stage.github.refusals.length > 0) process.exitCode = 1;
});
