import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { COMPOSER_FILE } from '../../config/file-php-version.js';
import { readerFor } from '../../config/readers.js';
import { CONFIG_PATH } from '../../config/schema.js';
import { WorkTree } from '../../git/work-tree.js';
import { configText } from '../../learn/config-writer.js';
import { editorSettings } from '../../learn/editorconfig.js';
import { learnStyle } from '../../learn/learn.js';
import { readSample } from '../../learn/sample.js';
import type { EditorConfig } from '../../learn/stated-style.js';
import { surveyProject } from '../../learn/survey.js';
import { readArguments } from '../arguments.js';
import type { Command } from '../command.js';
import { note } from '../output.js';

const SAMPLE_SIZE = { files: 3000, bytes: 30_000_000 };
/** Stands for the code that is yet to be written. */
const NEW_FILE = 'src/NewClass.php';

export const run: Command = async (args) => {
  const { values, positionals } = readArguments(args, { print: { type: 'boolean' } });
  if (positionals.length > 0) throw new Error('`init` takes no paths: it learns from the whole project.');
  const workTree = new WorkTree();
  const target = workTree.absolute(CONFIG_PATH);
  if (!values.print && lstatSync(target, { throwIfNoEntry: false })) {
    throw new Error(
      `${CONFIG_PATH} exists, and stays as it is. \`linephant init --print\` shows what would be learned.`,
    );
  }

  const text = await configFor(workTree);
  if (values.print) {
    process.stdout.write(text);
    return 0;
  }
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text, { flag: 'wx' });
  console.log(
    `Wrote ${CONFIG_PATH}:\n\n${text}\nCommit it. \`linephant check\` shows what it finds in the whole project.`,
  );
  return 0;
};

async function configFor(workTree: WorkTree): Promise<string> {
  const { config, layout, learns, secondFile } = await surveyProject(workTree);
  [...config.notices, ...config.problems].forEach(note);
  if (learns) {
    const sample = await readSample(workTree, config, SAMPLE_SIZE, layout);
    const editorConfig = await editorConfigOf(
      workTree,
      sample.length > 0 ? sample.map(({ path }) => path) : [NEW_FILE],
    );
    return (await learnStyle({ sample, layout, editorConfig })).config;
  }
  // A configuration is what the team chose, which counts for more than what its code does.
  const base = config.origin!;
  const comment = `${whereRulesStay(base, secondFile)} Add to them under \`rules:\`.`;
  return configText({ comment, base, secondBase: secondFile }, layout);
}

async function editorConfigOf(workTree: WorkTree, paths: readonly string[]): Promise<EditorConfig> {
  const crlf = Buffer.from('<?php\r\n');
  const stored = await workTree.asStored([NEW_FILE])(NEW_FILE, crlf);
  return { settings: await editorSettings(workTree, paths), storesLf: stored.length < crlf.length };
}

function whereRulesStay(file: string, secondFile: string | undefined): string {
  if (secondFile) return `The rules come from ${file} and ${secondFile}, each for the files that it covers.`;
  if (file === COMPOSER_FILE) return `The rules are Pint's defaults, as ${file} requires Pint.`;
  return `The rules stay in ${file}, where ${readerFor(file).tool} reads them too.`;
}
