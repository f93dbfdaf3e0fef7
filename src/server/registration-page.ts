import { FIX_ALL, PERMISSIONS } from './app-access.js';

/** What GitHub registers an App from. */
export interface AppManifest {
  readonly default_permissions: Readonly<Record<string, string>>;
  readonly [key: string]: unknown;
}

/** For text, and for attributes in single quotes. */
const escaped = (text: string): string => text.replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);

/** A form that sends GitHub the manifest, with or without the permission for Fix all. */
export function registrationPage(manifest: AppManifest, newAppUrl: string): string {
  const choice = (id: string, level: string): string => {
    const chosen = { ...manifest, default_permissions: { ...manifest.default_permissions, [FIX_ALL.name]: level } };
    const checked = manifest.default_permissions[FIX_ALL.name] === level ? ' checked' : '';
    return `<input type="radio" name="manifest" id="${id}" value='${escaped(JSON.stringify(chosen))}'${checked} required>`;
  };
  const others = Object.entries(manifest.default_permissions).filter(([name]) => name !== FIX_ALL.name);
  const rows = others.map(([name, level]) => {
    const purpose = PERMISSIONS.find((permission) => permission.name === name)?.purpose;
    const reason = purpose ? `, for ${purpose.replace(/`(.*?)`/g, '<code>$1</code>')}` : '';
    return `<li><code>${escaped(`${name}: ${level}`)}</code>${reason}</li>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Register linephant</title>
<style>
  :root { color-scheme: light dark }
  body { font: 16px/1.5 system-ui, sans-serif; max-width: 40em; margin: 3em auto; padding: 0 1em }
  label { display: block; margin: 1em 0; padding: 0 1em; border: 1px solid gray; border-radius: 6px }
  button { font: inherit; padding: 0.4em 1em }
</style>
<h1>Register linephant</h1>
<form method="post" action="${escaped(newAppUrl)}">
  <label>
    <p>${choice('manifest', 'read')} <strong>Reviews only</strong>, with <code>contents: read</code></p>
    <p>The App cannot change your code. Authors commit its suggestions, or run <code>linephant fix</code>.</p>
  </label>
  <label>
    <p>${choice('manifest-fix-all', FIX_ALL.level)} <strong>Reviews and Fix all</strong>, with <code>contents: write</code></p>
    <p>The check gets a button that commits all proven fixes, and the App resolves its threads when they are fixed.</p>
    <p>GitHub has no narrower permission for this. Anyone who gets the App's key can push to each repository where it is
    installed, on any branch that no rule protects, and can change tags and releases.</p>
  </label>
  <p>You can change this later in the App's settings. With either choice, the App also gets:</p>
  <ul>${rows.join('')}</ul>
  <p><button>Register on GitHub</button> or <a href="/probot/import">use an App that exists</a></p>
</form>
</html>
`;
}
