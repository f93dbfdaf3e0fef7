import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request as send, type IncomingMessage, type ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { run } from 'probot';
import { parse } from 'yaml';
import manifest from '../../package.json' with { type: 'json' };
import { updateEnvFile } from './env-file.js';
import { closeServer } from './http.js';
import { freePort, listen } from './listen.js';
import { createLog } from './log.js';
import { registrationPage, type AppManifest } from './registration-page.js';
import {
  PLACEHOLDER_URL,
  readRegistrationSettings,
  webhookUrlAt,
  WEBHOOK_PATH,
  type RegistrationSettings,
} from './settings.js';
import type { Stop } from './signals.js';

const HOST = '127.0.0.1';

/** Serves the pages that register an App, on loopback, and resolves to the function that stops them. */
export async function startRegistration(
  env: NodeJS.ProcessEnv,
  files: { appYml: string; envPath: string },
): Promise<Stop> {
  const settings = readRegistrationSettings(env);
  const log = createLog(settings.logLevel);
  const probot = await startProbotSetup(env, files.envPath, log);

  // Probot's first page has one fixed button, so ours stands in front of it. All other pages are Probot's.
  const server = createServer((request, response) => {
    if (!['/', '/probot'].includes(request.url!.split('?')[0])) return forward(request, response, probot.port);
    const page = registrationPage(appManifest(files.appYml, settings, request), settings.newAppUrl);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
  });
  const url = await listen(server, { host: HOST, port: settings.port }, 'PORT').catch(async (error: unknown) => {
    await probot.stop();
    throw error;
  });
  log.info({ url }, `No App is set up yet. Open ${url}/probot to register one.`);
  if (!settings.publicUrl && !settings.proxyUrl) {
    log.warn(
      "PUBLIC_URL is not set, so the App gets a placeholder for its webhook URL. Change it in the App's settings.",
    );
  }
  return async () => {
    await closeServer(server);
    await probot.stop();
  };
}

async function startProbotSetup(
  env: NodeJS.ProcessEnv,
  envPath: string,
  log: Logger,
): Promise<{ port: number; stop: Stop }> {
  const port = await freePort();
  // Probot reads package.json and .env from the current folder, and lets .env override all else.
  const home = process.cwd();
  const folder = mkdtempSync(join(tmpdir(), 'linephant-'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  process.chdir(folder);
  Object.assign(process.env, env, { NO_SMEE_SETUP: 'true' });

  const server = await run(() => {}, {
    env: { HOST, PORT: String(port) },
    // Its request log would show the code that GitHub exchanges for the App's key.
    log: log.child({}, { level: log.isLevelEnabled('warn') ? 'warn' : log.level }),
    updateEnv: (values) => (saveCredentials(envPath, values, log), values),
  });
  const stop = async (): Promise<void> => {
    await server.stop();
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  };
  return { port, stop };
}

function forward(request: IncomingMessage, response: ServerResponse, port: number): void {
  const { method, url: path, headers } = request;
  const onward = send({ host: HOST, port, method, path, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
  );
  request.pipe(onward.on('error', () => response.destroy()));
}

function appManifest(appYml: string, settings: RegistrationSettings, { headers }: IncomingMessage): AppManifest {
  const webhookUrl = webhookUrlAt(settings.publicUrl ?? PLACEHOLDER_URL);
  // The browser may have come through a forwarded port, and must come back the same way.
  const protocol = String(headers['x-forwarded-proto'] ?? 'http').split(',')[0];
  return {
    url: webhookUrl.slice(0, -WEBHOOK_PATH.length),
    hook_attributes: { url: settings.proxyUrl ?? webhookUrl },
    redirect_url: `${protocol}://${headers['x-forwarded-host'] ?? headers.host}/probot/setup`,
    ...parse(appYml),
  };
}

function saveCredentials(envPath: string, values: Partial<Record<string, string>>, log: Logger): void {
  const { APP_ID = '', PRIVATE_KEY = '', WEBHOOK_SECRET = '' } = values;
  updateEnvFile(envPath, {
    APP_ID: String(APP_ID),
    // Probot hands the key over in quotes. In base64 it fits one line, which every reader of .env files accepts.
    PRIVATE_KEY: Buffer.from(PRIVATE_KEY.replace(/^"|"$/g, '')).toString('base64'),
    WEBHOOK_SECRET: WEBHOOK_SECRET ?? '',
  });
  log.info(
    `The credentials are saved in ${envPath}. Install the App, start linephant again, and run \`linephant doctor\`.`,
  );
}
