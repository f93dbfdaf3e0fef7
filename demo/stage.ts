import { AppProcess } from '../test/support/app-process.js';
import type { CheckRun } from '../test/support/github/checks.js';
import type { Pull } from '../test/support/github/pull.js';
import { countRoundTrips } from '../test/support/github/round-trips.js';
import { StandIn, type Options } from '../test/support/github/stand-in.js';
import type { WebhookEvent } from '../test/support/github/webhooks.js';
import { eventually } from '../test/support/eventually.js';

/** One review, from the webhook to the verdict. */
export interface Round {
  readonly check: CheckRun;
  readonly seconds: number;
  readonly calls: number;
  /** How many of the calls had to follow one another. */
  readonly roundTrips: number;
  readonly checkedFiles: number;
  readonly reported: number;
  readonly oldFindings: number;
}

interface StageOptions extends Options {
  /** Further settings of the App. */
  readonly env?: Readonly<Record<string, string>>;
}

const PATIENCE_MS = 15 * 60_000;

/** The built App, as its own process, and a stand-in for GitHub that it is pointed at. */
export class Stage {
  private constructor(
    readonly github: StandIn,
    readonly app: AppProcess,
  ) {}

  /** Takes both down again, however the play ends. */
  static async run(options: StageOptions, play: (stage: Stage) => Promise<void>): Promise<void> {
    const github = await StandIn.start(options);
    try {
      const app = await AppProcess.start({ env: { ...options.env, ...github.env } });
      github.webhookUrl = app.webhookUrl;
      await play(new Stage(github, app)).finally(() => app.stop());
    } finally {
      await github.stop();
    }
  }

  /** Delivers the event, and waits for the review that it leads to. */
  async review(pull: Pull, event: WebhookEvent): Promise<Round> {
    const { github, app } = this;
    const before = { time: performance.now(), calls: github.calls.length, logs: app.logs.length };
    const runs = pull.repository.checkRuns.length;
    const status = await github.deliver(event);
    if (status < 200 || status > 299) throw new Error(`The App answered the webhook with ${status}.`);

    const check = await eventually(() => {
      const run = pull.repository.checkRuns[runs];
      if (run?.status !== 'completed') throw new Error('The App gave no verdict.');
      return run;
    }, PATIENCE_MS);
    const seconds = (performance.now() - before.time) / 1000;
    const logged = await eventually(() => {
      const entry = app.logs.slice(before.logs).find(({ msg }) => msg === 'Reviewed');
      if (!entry) throw new Error(`${check.title}: ${check.summary}`);
      return entry as Pick<Round, 'checkedFiles' | 'reported' | 'oldFindings'>;
    }, 5000);
    const { checkedFiles, reported, oldFindings } = logged;
    const calls = github.calls.slice(before.calls).filter(({ route }) => !route.startsWith('/app/hook'));
    return {
      check,
      seconds,
      calls: calls.length,
      roundTrips: countRoundTrips(calls),
      checkedFiles,
      reported,
      oldFindings,
    };
  }
}
