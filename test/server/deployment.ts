import type { QueuePlace } from '../../src/jobs/open-queue.js';
import { AppProcess } from '../support/app-process.js';
import { eventually } from '../support/eventually.js';
import { StandIn } from '../support/github/stand-in.js';
import { twinRepositories } from '../support/twin-repositories.js';

const BASE = {
  '.github/linephant.yml': `
    extends: []
    rules:
      keyword-case: error
      trailing-whitespace: warning
      line-length: { severity: warning, max: 40 }`,
  'a.php': '<?php\n\nECHO $old;\n',
};
const CHANGE = {
  'a.php': '<?php\n\nECHO $old;\n\nPRINT $confidential;\n',
  'b.php': `<?php\n\n$a = 1; \n\n$b = [${'1, '.repeat(15)}1];\n`,
};

/** A stand-in, and the processes of an App that share one queue. */
export class Deployment {
  readonly #newRepository;

  private constructor(
    readonly github: StandIn,
    readonly place: QueuePlace,
  ) {
    this.#newRepository = twinRepositories(github, BASE);
  }

  static async create(place: QueuePlace) {
    return new Deployment(await StandIn.start(), place);
  }

  env(more = {}) {
    const queue = { DATA_DIR: this.place.dataDir, REDIS_URL: this.place.redisUrl };
    return { ...this.github.env, ...queue, METRICS_PORT: '0', LINT_THREADS: '1', RETRY_DELAY_MS: '10', ...more };
  }

  async serve(env = {}, program?: string) {
    const app = await AppProcess.start({ env: this.env(env), program });
    this.github.webhookUrl = app.webhookUrl;
    return app;
  }

  /** In an installation of its own. Its review has two comments and an annotation. */
  openPull() {
    return this.#newRepository().openPull(CHANGE);
  }

  async end() {
    await AppProcess.killAll();
    await this.github.stop();
  }
}

export function idle(app: AppProcess) {
  return eventually(async () => expect(await app.isIdle()).toBe(true));
}
