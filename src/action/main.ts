// The second step of action.yml. The inputs and the event come from the environment.
import { readFileSync } from 'node:fs';
import type { ExitStatus } from '../cli/command.js';
import { errorCommand } from '../cli/formats/github.js';
import { print } from '../cli/output.js';
import { runner } from '../cli/runner.js';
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

async function main(): Promise<ExitStatus | 2> {
  const payload = JSON.parse(readFileSync(required('GITHUB_EVENT_PATH'), 'utf8'));
  const subject = subjectOf(required('GITHUB_EVENT_NAME'), payload, optional('GITHUB_ACTOR'));
  const preset = optional('INPUT_PRESET');
  if (subject.kind === 'nothing') {
    writeJobSummary('Nothing to check', subject.reason);
    return print(`Nothing to check. ${subject.reason}\n`);
  }
  if (subject.kind === 'whole-project') return checkWholeProject(preset ? [`--preset=${preset}`] : []);

  const [owner, repo] = required('GITHUB_REPOSITORY').split('/');
  const remote = remoteWithToken({ owner, repo }, required('GITHUB_TOKEN'), optional('GITHUB_API_URL'));
  const outcome = await reviewSubject(remote, subject, { learn: true, preset, runner });
  await reportOutcome(outcome);
  const { verdict, unchecked } = outcome.review;
  return verdict !== 'failure' ? 0 : unchecked.length > 0 ? 2 : 1;
}

async function checkWholeProject(flags: string[]): Promise<ExitStatus> {
  const { run } = await import('../cli/commands/check.js');
  const status = await run(['--format=github', ...flags]);
  const scope =
    'This event has no change to compare, so whole files were checked, less the baseline. The log has the report.';
  writeJobSummary(status === 0 ? 'No finding fails the check' : 'Findings fail the check', scope);
  return status;
}

process.exitCode = await main().catch(async ({ message }: Error) => {
  writeJobSummary('The review could not finish', prose(message));
  await print(errorCommand(message));
  return 2;
});
