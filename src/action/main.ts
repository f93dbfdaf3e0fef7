// The second step of action.yml. The inputs and the event come from the environment.
import { readFileSync } from 'node:fs';
import type { ExitStatus } from '../cli/command.js';
import { errorCommand } from '../cli/formats/github.js';
import { print } from '../cli/output.js';
import { exitStatusOf } from '../cli/review-status.js';
import { runner } from '../cli/runner.js';
import { externalLinter } from '../cli/with-flag.js';
import { prose } from '../github/publish/markdown.js';
import { remoteWithToken } from '../github/with-token.js';
import { subjectOf } from './event.js';
import { reportOutcome, writeJobSummary } from './job-report.js';
import { reviewSubject } from './review.js';

const optional = (name: string): string | undefined => process.env[name]?.trim() || undefined;

function required(name: string): string {
  const value = optional(name);
  if (value === undefined) throw new Error(`${name} is empty. The action needs it from its workflow run.`);
  return value;
}

async function main(): Promise<ExitStatus> {
  const payload = JSON.parse(readFileSync(required('GITHUB_EVENT_PATH'), 'utf8'));
  const event = required('GITHUB_EVENT_NAME');
  const subject = subjectOf(event, payload, optional('GITHUB_ACTOR'));
  const inputs = { preset: optional('INPUT_PRESET'), with: optional('INPUT_WITH') };
  if (inputs.with && event === 'pull_request_target')
    throw new Error(
      '`with` runs code from the checkout, which is not safe under `pull_request_target`. Use `pull_request`.',
    );
  if (subject.kind === 'nothing') {
    writeJobSummary('Nothing to check', subject.reason);
    return print(`Nothing to check. ${subject.reason}\n`);
  }
  if (subject.kind === 'whole-project') return checkWholeProject(inputs);

  const [owner, repo] = required('GITHUB_REPOSITORY').split('/');
  const remote = remoteWithToken({ owner, repo }, required('GITHUB_TOKEN'), optional('GITHUB_API_URL'));
  const external = await externalLinter(inputs.with);
  const outcome = await reviewSubject(remote, subject, { learn: true, preset: inputs.preset, runner, external });
  await reportOutcome(outcome);
  return exitStatusOf(outcome.review);
}

async function checkWholeProject(inputs: Record<string, string | undefined>): Promise<ExitStatus> {
  const flags = Object.entries(inputs).flatMap(([name, value]) => (value ? `--${name}=${value}` : []));
  const { run } = await import('../cli/commands/check.js');
  const status = await run(['--format=github', ...flags]);
  const scope =
    'This event has no change to compare, so whole files were checked, less the baseline. The log has the report.';
  writeJobSummary(status === 0 ? 'No finding fails the check' : 'Findings fail the check', scope);
  return status;
}

// A run that stops halfway, with nothing left to wait for, must not pass.
process.exitCode = 2;
void main().then(
  (status) => (process.exitCode = status),
  async ({ message }: Error) => {
    writeJobSummary('The review could not finish', prose(message));
    await print(errorCommand(message));
  },
);
