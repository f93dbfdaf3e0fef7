import { chmodSync, lstatSync, mkdirSync, readFileSync, renameSync, unlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { git } from '../git/run.js';
import type { WorkTree } from '../git/work-tree.js';
import { shellWord } from './advice.js';
import { replaceFile } from './replace-file.js';

/** How to start this copy of linephant without the PATH. */
export interface Launcher {
  readonly node: string;
  readonly script: string;
}

export interface InstalledHook {
  readonly path: string;
  /** Where the former hook went, if it was no shell script that could be added to. It still runs. */
  readonly movedTo?: string;
}

const OUR_BLOCK = /^# >>> linephant hook.*\n[^]*?^# <<< linephant hook\n/m;
const SHELL_SHEBANG = /^#!.*[/ ](?:ba|da|k|z)?sh\b.*\n/;
const MOVED = '.before-linephant';
const SHEBANG = '#!/bin/sh\n';
const RUNS_MOVED_HOOK = `${SHEBANG}if [ -x "$0${MOVED}" ]; then "$0${MOVED}" "$@" || exit; fi\n`;

async function hookPath({ root, underGit }: WorkTree): Promise<string> {
  if (!underGit) throw new Error(`A hook needs a git repository, and ${root} is not in one.`);
  // Git answers with core.hooksPath where it is set, and with the main repository's folder in a linked work tree.
  return resolve(root, (await git(root, ['rev-parse', '--git-path', 'hooks/pre-commit'])).toString().trimEnd());
}

/** Makes the pre-commit hook check the index. Doing it again only brings our part up to date. */
export async function installHook(workTree: WorkTree, launcher: Launcher): Promise<InstalledHook> {
  const path = await hookPath(workTree);
  const block = Buffer.from(checkBlock(launcher)).toString('latin1');
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (!present) {
    mkdirSync(dirname(path), { recursive: true });
    replaceScript(path, SHEBANG + block);
    return { path };
  }

  // A link leads to a file of the project, and a hook that may not run was switched off: neither is ours to edit.
  const runs = process.platform === 'win32' || (present.mode & 0o100) !== 0;
  const text = present.isFile() ? readFileSync(path, 'latin1') : '';
  if (OUR_BLOCK.test(text)) {
    replaceScript(
      path,
      text.replace(OUR_BLOCK, () => block),
    );
    return { path };
  }
  if (runs && SHELL_SHEBANG.test(text)) {
    // At the top, since the script may end in `exit` or `exec`.
    replaceScript(
      path,
      text.replace(SHELL_SHEBANG, (shebang) => shebang + block),
    );
    return { path };
  }

  const movedTo = path + MOVED;
  if (lstatSync(movedTo, { throwIfNoEntry: false }))
    throw new Error(`Cannot keep ${path}, as ${movedTo} is in the way.`);
  renameSync(path, movedTo);
  replaceScript(path, RUNS_MOVED_HOOK + block);
  return { path, movedTo };
}

/** Undoes `installHook`, and keeps all that others have added. Undefined if the hook has no part of ours. */
export async function uninstallHook(workTree: WorkTree): Promise<{ path: string; keepsOwn: boolean } | undefined> {
  const path = await hookPath(workTree);
  const present = lstatSync(path, { throwIfNoEntry: false });
  const text = present?.isFile() ? readFileSync(path, 'latin1') : '';
  if (!OUR_BLOCK.test(text)) return undefined;

  const rest = text.replace(OUR_BLOCK, '');
  if (rest === RUNS_MOVED_HOOK && lstatSync(path + MOVED, { throwIfNoEntry: false })) {
    renameSync(path + MOVED, path);
  } else if (rest === SHEBANG || rest === RUNS_MOVED_HOOK) {
    unlinkSync(path);
    return { path, keepsOwn: false };
  } else {
    replaceFile(path, Buffer.from(rest, 'latin1'));
  }
  return { path, keepsOwn: true };
}

function checkBlock(launcher: Launcher): string {
  const [node, script] = [launcher.node, launcher.script].map(shellWord);
  return `# >>> linephant hook, version 1. To remove it, run: linephant hook uninstall
(
  if [ -x ${node} ] && [ -f ${script} ]; then start=${shellWord(`${node} ${script}`)}
  elif [ -x vendor/bin/linephant ]; then start=vendor/bin/linephant
  elif [ -x node_modules/.bin/linephant ]; then start=node_modules/.bin/linephant
  elif command -v linephant >/dev/null; then start=linephant
  elif [ -f ${script} ]; then start=${shellWord(`node ${script}`)}
  else
    echo 'linephant is gone. Install it again, or commit with --no-verify.' >&2
    exit 2
  fi
  eval "$start check --staged" && exit
  result=$?
  if [ $result = 1 ] && ! command -v linephant >/dev/null; then
    [ ! -x vendor/bin/linephant ] || start=vendor/bin/linephant
    printf 'linephant is not on your PATH. In its place, type: %s\\n' "$start" >&2
  fi
  exit $result
) || exit
# <<< linephant hook
`;
}

/** One character for each byte, so that a hook in any encoding stays as it was. */
function replaceScript(path: string, bytes: string): void {
  replaceFile(path, Buffer.from(bytes, 'latin1'));
  chmodSync(path, 0o755);
}
