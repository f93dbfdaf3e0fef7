// Asks the installed PHP_CodeSniffer about the cases of the rules.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { withFormerName } from '../../src/compat/phpcs/codes.js';

export const TAB_WIDTH = 4;

/** Another program in `PHPCS` brings other standards, such as those of WordPress. */
const PROGRAM = process.env.PHPCS ?? 'phpcs';

/** None where the program is missing. */
export function installedSniffs() {
  const output = (...args) => spawnSync(PROGRAM, args, { cwd: tmpdir(), encoding: 'utf8' }).stdout ?? '';
  const standards =
    output('-i')
      .replace(/^.* are /, '')
      .match(/[\w-]+(?=,| and |\s*$)/g) ?? [];
  return new Set(output('-e', `--standard=${['Generic', ...standards]}`).match(/(?<=^ {2})\w+\.\w+\.\w+/gm));
}

const escaped = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function propertyXml([name, value]) {
  if (typeof value === 'string') return `<property name="${name}" value="${escaped(value)}"/>`;
  const elements = Array.isArray(value)
    ? value.map((item) => `<element value="${escaped(item)}"/>`)
    : Object.entries(value).map(([key, item]) => `<element key="${escaped(key)}" value="${escaped(item)}"/>`);
  return `<property name="${name}" type="array">${elements.join('')}</property>`;
}

function ruleXml({ sniff, settings }) {
  const folders = sniff.rules.map((rule) => `<include-pattern>*/cases/${rule}/*</include-pattern>`);
  const properties = Object.entries(settings).map(propertyXml);
  return `<rule ref="${sniff.name}">${folders.join('')}<properties>${properties.join('')}</properties></rule>`;
}

/** This sniff is sure of `<?` only where PHP reads it as a tag, as we always do. */
const needsShortTags = ({ sniff }) => sniff.name === 'Generic.PHP.DisallowShortOpenTag';

function run(folder, setups, shortTags) {
  if (setups.length === 0) return [];
  // PHP takes this setting only from an ini file. The empty first entry keeps the folder of its own files.
  writeFileSync(join(folder, 'tags.ini'), `short_open_tag=${shortTags}\n`);
  const env = { ...process.env, PHP_INI_SCAN_DIR: `${process.env.PHP_INI_SCAN_DIR ?? ''}${delimiter}${folder}` };
  writeFileSync(join(folder, 'ruleset.xml'), `<ruleset name="Cases">${setups.map(ruleXml).join('')}</ruleset>`);
  const folders = new Set(setups.flatMap(({ sniff }) => sniff.rules.map((rule) => `cases/${rule}`)));
  const flags = ['--standard=ruleset.xml', '--report=json', '--basepath=.', `--tab-width=${TAB_WIDTH}`, '--no-cache'];
  const args = ['-q', '--extensions=php,inc,phtml', ...flags, ...folders];
  const { stdout, stderr } = spawnSync(PROGRAM, args, { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (!stdout.startsWith('{')) throw new Error(`phpcs failed: ${stdout.slice(0, 500)}${stderr}`);
  return Object.entries(JSON.parse(stdout).files).flatMap(([file, { messages }]) =>
    messages.map(({ line, source, type }) => ({
      file,
      line,
      code: withFormerName(source),
      severity: type.toLowerCase(),
    })),
  );
}

/**
 * For each setup, a sniff with some settings: its reports on the samples of its rules. Sniffs do not affect each other
 * there, so one process takes a setup of every sniff.
 */
export function askPhpcs(setups, samples) {
  const folder = mkdtempSync(join(tmpdir(), 'linephant-sniffs-'));
  try {
    for (const { file, source } of samples) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), source.encode());
    }
    const answers = new Map();
    for (let waiting = setups; waiting.length > 0; waiting = waiting.filter((setup) => !answers.has(setup))) {
      const batch = [...new Map(waiting.map((setup) => [setup.sniff, setup])).values()];
      const reports = [
        ...run(
          folder,
          batch.filter((setup) => !needsShortTags(setup)),
          'Off',
        ),
        ...run(folder, batch.filter(needsShortTags), 'On'),
      ];
      for (const setup of batch)
        answers.set(
          setup,
          reports.filter(({ code }) => code.startsWith(`${setup.sniff.name}.`)),
        );
    }
    return answers;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
