// Runs the steps of action.yml as a runner of GitHub Actions does, against the stand-in.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

export const READS = { contents: 'read', pull_requests: 'read', checks: 'read' };
export const WRITES = { contents: 'read', pull_requests: 'write', checks: 'write' };

export const stepsOf = (actionPath: string) => parse(readFileSync(join(actionPath, 'action.yml'), 'utf8')).runs.steps;

/** `job` has the folders: `actionPath`, `temp` and `workspace`. The run ends at the first step that fails. */
export async function runSteps(
  steps,
  job,
  github,
  event,
  { permissions = WRITES, inputs = {}, actor = 'contributor' } = {},
) {
  const files = mkdtempSync(join(job.temp, 'run-'));
  const [eventPath, summaryPath, script] = ['event.json', 'summary.md', 'step.sh'].map((name) => join(files, name));
  writeFileSync(eventPath, JSON.stringify(event.payload));
  writeFileSync(summaryPath, '');
  const values = { token: github.tokens.issue({ login: 'github-actions[bot]', appId: 1, permissions }), ...inputs };
  const result = { status: 0, log: '' };
  for (const step of steps) {
    const own = Object.entries(step.env ?? {}).map(([name, text]) => [
      name,
      String(text).replace(/\$\{\{ inputs\.(\w+) }}/g, (_, input) => values[input] ?? ''),
    ]);
    const env = {
      ...process.env,
      GITHUB_ACTIONS: 'true',
      GITHUB_ACTION_PATH: job.actionPath,
      GITHUB_ACTOR: actor,
      GITHUB_API_URL: github.apiUrl,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: eventPath,
      GITHUB_REPOSITORY: event.payload.repository.full_name,
      GITHUB_STEP_SUMMARY: summaryPath,
      RUNNER_TEMP: job.temp,
      ...Object.fromEntries(own),
    };
    writeFileSync(script, step.run);
    await new Promise<void>((resolve) =>
      execFile(
        'bash',
        ['--noprofile', '--norc', '-eo', 'pipefail', script],
        { cwd: job.workspace, env },
        (error, stdout, stderr) => {
          Object.assign(result, { status: error?.code ?? 0, log: result.log + stdout + stderr });
          resolve();
        },
      ),
    );
    if (result.status !== 0) break;
  }
  const summary = readFileSync(summaryPath, 'utf8');
  rmSync(files, { recursive: true });
  const annotations = Array.from(
    result.log.matchAll(/^::\w+ file=(.*?),line=(\d+)/gm),
    ([, path, line]) => `${path}:${line}`,
  );
  return { ...result, summary, annotations };
}
