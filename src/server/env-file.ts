import { readFileSync, renameSync, writeFileSync } from 'node:fs';
// Node 20's own `parseEnv` loses the setting that follows a line of spaces or an indented comment.
import { parse } from 'dotenv';
import { configText } from '../config/config-text.js';

/** The variables of the process, and for the rest those of the file. In Probot the file would win. */
export function withEnvFile(path: string, env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...parse(readIfPresent(path)), ...env };
}

/** Sets variables and keeps the other lines. Only its owner may read the file, as it holds the App's key. */
export function updateEnvFile(path: string, values: Readonly<Record<string, string>>): void {
  const kept = readIfPresent(path)
    .split('\n')
    .filter(
      (line) =>
        !Object.hasOwn(
          values,
          line
            .split('=')[0]
            .replace(/^\s*export\s/, '')
            .trim(),
        ),
    );
  const added = Object.entries(values).map(([name, value]) => `${name}=${quoted(name, value)}\n`);
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, `${kept.join('\n').trimEnd()}\n`.trimStart() + added.join(''), { mode: 0o600 });
  renameSync(draft, path);
}

/** The format cannot escape a quote, and turns `\n` into a line break between double quotes. */
function quoted(name: string, value: string): string {
  const quote = ["'", '`', '"'].find((each) => !value.includes(each) && parse(`A=${each}${value}${each}`).A === value);
  if (!quote) throw new Error(`${name} holds too many kinds of quote to be written to .env`);
  return quote + value + quote;
}

function readIfPresent(path: string): string {
  try {
    return configText(path, readFileSync(path));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return '';
    throw new Error(`cannot read ${path}: ${message}`, { cause });
  }
}
