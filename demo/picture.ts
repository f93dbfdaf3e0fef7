// npm run demo:picture: renders the demo's longest comment for the README. Needs chromium on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { changesBetween, readFolder } from './folders.js';
import { page, threadOf } from './page.js';
import { Stage } from './stage.js';

const PICTURE = resolve('docs/comment.png');
const WINDOW_SIZE = '824,250';
const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

function screenshot(html: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'linephant-picture-'));
  const flags = [
    '--headless',
    '--disable-gpu',
    '--no-first-run',
    '--hide-scrollbars',
    '--virtual-time-budget=1000',
    ...OFFLINE,
  ];
  // Chromium does not start as root with its sandbox.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  try {
    const file = join(folder, 'page.html');
    writeFileSync(file, html);
    const shot = [`--user-data-dir=${folder}`, `--window-size=${WINDOW_SIZE}`, `--screenshot=${PICTURE}`];
    execFileSync('chromium', [...flags, ...shot, pathToFileURL(file).href], { stdio: 'pipe' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

await Stage.run({}, async (stage) => {
  const [old, now] = ['old', 'new'].map((side) => readFolder(resolve('demo/shop', side)));
  const pull = stage.github.createRepository('acme/shop', old).openPull(changesBetween(old, now));
  await stage.review(pull, pull.event('opened'));
  const [longest] = pull.comments.toSorted((a, b) => b.body.length - a.body.length);
  screenshot(page(threadOf(pull, longest)));
});
