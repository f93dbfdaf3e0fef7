import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { withEnvFile } from '../../server/env-file.js';
import { assertQueueIsWorked, hasCredentials, readSettings, readWebhookSettings } from '../../server/settings.js';
import { runUntilStopped, type Stop } from '../../server/signals.js';
import type { Command } from '../command.js';

export const run: Command = async (args) => {
  parseArgs({ args });
  const envPath = resolve('.env');
  const env = withEnvFile(envPath, process.env);
  const needsApp = !hasCredentials(env) && env.NODE_ENV !== 'production';
  await runUntilStopped(() => (needsApp ? register(env, envPath) : serve(env)));
  return 0;
};

async function serve(env: NodeJS.ProcessEnv): Promise<Stop> {
  const settings = readSettings(env);
  const webhooks = readWebhookSettings(env);
  assertQueueIsWorked(settings);
  const { startService } = await import('../../server/service.js');
  return startService(settings, webhooks);
}

async function register(env: NodeJS.ProcessEnv, envPath: string): Promise<Stop> {
  const { startRegistration } = await import('../../server/registration.js');
  // This module runs from dist/.
  const appYml = readFileSync(new URL('../app.yml', import.meta.url), 'utf8');
  return startRegistration(env, { appYml, envPath });
}
