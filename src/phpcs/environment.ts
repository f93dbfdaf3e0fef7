/** Those of GitHub Actions also name the files through which a step sets the variables of later steps. */
const OF_GITHUB = /^(?:GITHUB|GH|GHE|ACTIONS|INPUT|STATE|WEBHOOK|GIT_CONFIG)_|^(?:APP_ID|REDIS_URL)$/i;
const SECRET_NAME = /TOKEN|SECRET|PASSW|ASKPASS|CREDENTIAL|(?:^|_)(?:KEY|PAT|AUTH|JWT|PEM)(?:_|$)/i;
const SECRET_VALUE = /\bgh[oprsu]_\w{20}|\bgithub_pat_\w{20}|PRIVATE KEY-----|:\/\/[^/\s:@]*:[^/\s@]+@/;
/** A shorter value may be part of anything. */
const SHORTEST_SECRET = 16;

/** The environment less its secrets, under whatever name. The rest stays, as PHP and its version managers need it. */
export function withoutSecrets(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const entries = Object.entries(env).map(([name, value = '']) => [name, value]);
  const tokens = entries
    .filter(([name]) => /(?:TOKEN|SECRET|PRIVATE_KEY)$/i.test(name))
    .map(([, value]) => value.trim())
    .filter((value) => value.length >= SHORTEST_SECRET);
  const isSecret = ([name, value]: string[]): boolean =>
    OF_GITHUB.test(name) ||
    SECRET_NAME.test(name) ||
    SECRET_VALUE.test(value) ||
    tokens.some((token) => value.includes(token));
  return Object.fromEntries(entries.filter((entry) => !isSecret(entry)));
}
