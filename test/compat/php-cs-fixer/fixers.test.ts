// Runs each fixer's entry against cases/<fixer>.cases.ts, and checks those cases against PHP-CS-Fixer itself.
// For a few fixers: FIXERS='cast|concat' npm test -- fixers.test
import { execFileSync } from 'node:child_process';
import { FIXERS, rulesOf } from '../../../src/compat/php-cs-fixer/catalog.js';
import { partFor } from '../../../src/compat/php-cs-fixer/part.js';
import { resolveRules } from '../../../src/compat/php-cs-fixer/rules.js';
import { DEFAULT_WHITESPACE } from '../../../src/compat/php-cs-fixer/setup.js';
import { linterFor } from '../../../src/config/linters.js';
import { mergeRules } from '../../../src/config/merge.js';
import { NEWEST_PHP } from '../../../src/lint/rule-set.js';
import { NO_REPOSITORY } from '../../../src/lint/rule.js';
import { Source } from '../../../src/text/source.js';
import { describeWith, pathOf } from '../../support/programs.js';

interface Case {
  code: string;
  /** The text that PHP-CS-Fixer makes of it. A valid case has none. */
  fixed?: string;
  /** We report it, but cannot prove the fix. */
  withoutFix?: true;
  options?: object;
  /** Other fixers that are on, as in a configuration. */
  with?: object;
  indent?: string;
  lineEnding?: string;
  path?: string;
  /** The fixer does nothing when it runs on an older PHP. As major * 100 + minor. */
  needsPhp?: number;
}

const CASE_KEYS = ['code', 'fixed', 'withoutFix', 'options', 'with', 'indent', 'lineEnding', 'path', 'needsPhp'];
const wanted = new RegExp(process.env.FIXERS ?? '');

const casesByFixer = new Map<string, Case[]>();
for (const name of [...FIXERS.keys()].filter((each) => wanted.test(each))) {
  const { valid, invalid } = (await import(`./cases/${name}.cases.ts`)).default;
  casesByFixer.set(name, [...valid.map((each) => (typeof each === 'string' ? { code: each } : each)), ...invalid]);
}

function jobOf(name, { code, options, with: others, path = 'Example.php', ...rest }: Case) {
  const { indent, lineEnding } = { ...DEFAULT_WHITESPACE, ...rest };
  return { rules: { ...others, [name]: options ?? true }, indent, lineEnding, path, code };
}

async function check(name, each: Case) {
  const { rules, indent, lineEnding, path, code } = jobOf(name, each);
  const { fixers, unsupported } = resolveRules(rules);
  expect(unsupported).toEqual([]);
  const setup = { fixers, indent, lineEnding };
  const uses = FIXERS.get(name).uses(fixers[name], setup);
  expect(uses.map(({ rule }) => rule)).toEqual([...new Set(rulesOf(FIXERS.get(name)))]);

  const linter = await linterFor(mergeRules([[partFor(setup)]], [], { phpVersion: NEWEST_PHP }));
  const fileOf = (text) => ({ path, source: new Source(text), repository: NO_REPOSITORY });
  const found = (text) => linter.lint(fileOf(text)).findings;
  if (each.fixed !== undefined) {
    expect(found(code).flatMap(({ codes }) => codes)).toContain(name);
    expect(linter.fix(fileOf(code)).source.text).toBe(each.withoutFix ? code : each.fixed);
  }
  expect(found(each.fixed ?? code).map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
}

describe.each([...casesByFixer])('%s', (name, cases) => {
  test('has cases of both kinds, with no unknown key', () => {
    // A fixer that changes nothing on PHP 8 uses no rule.
    const kinds = rulesOf(FIXERS.get(name)).length > 0 ? 2 : 1;
    expect(new Set(cases.map(({ fixed }) => fixed === undefined)).size).toBe(kinds);
    expect(cases.flatMap(Object.keys).filter((key) => !CASE_KEYS.includes(key))).toEqual([]);
  });
  for (const each of cases)
    test(`${JSON.stringify(each.code.slice(0, 120))} ${JSON.stringify(each.options) ?? ''}`, () => check(name, each));
});

describeWith('php-cs-fixer.phar')('PHP-CS-Fixer makes of the cases what they say', () => {
  const theirs = new Map<Case, unknown>();
  let php: number;
  beforeAll(() => {
    php = Number(execFileSync('php', ['-r', 'echo PHP_MAJOR_VERSION * 100 + PHP_MINOR_VERSION;']));
    const all = [...casesByFixer].flatMap(([name, cases]) => cases.map((each) => [name, each]));
    const input = JSON.stringify(all.map(([name, each]) => jobOf(name, each)));
    const args = ['-d', 'short_open_tag=On', 'test/compat/php-cs-fixer/run-fixers.php', pathOf('php-cs-fixer.phar')];
    JSON.parse(execFileSync('php', args, { input, encoding: 'utf8' })).forEach((text, index) =>
      theirs.set(all[index][1], text),
    );
  }, 300_000);

  test.each([...casesByFixer])('%s', (_, cases) => {
    expect(cases.map((each) => theirs.get(each))).toEqual(
      cases.map(({ code, fixed, needsPhp = 0 }) => (php < needsPhp ? code : (fixed ?? code))),
    );
  });
});
