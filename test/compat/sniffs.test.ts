// Compares every sniff with PHP_CodeSniffer, by line and code, on the cases of the rules that it uses.
// For a few sniffs: SNIFFS='Cast|LineLength' npm test -- sniffs.test
import { SNIFFS } from '../../src/compat/phpcs/catalog.js';
import { covers } from '../../src/compat/phpcs/codes.js';
import { SniffSelection } from '../../src/compat/phpcs/selection.js';
import { linterFor } from '../../src/config/linters.js';
import { mergeRules } from '../../src/config/merge.js';
import { RULES } from '../../src/lint/catalog.js';
import { NEWEST_PHP } from '../../src/lint/rule-set.js';
import { NO_REPOSITORY } from '../../src/lint/rule.js';
import { Source } from '../../src/text/source.js';
import { describeWith } from '../support/programs.js';
import { casesOf } from '../support/rule-cases.js';
import { askPhpcs, installedSniffs, TAB_WIDTH } from './real-phpcs.js';

const wanted = new RegExp(process.env.SNIFFS ?? '');
const sniffs = [...SNIFFS.values()].filter(({ name }) => wanted.test(name));
const installed = installedSniffs();
// Without the program, the comparisons are still listed, as skipped.
const compared = sniffs.filter(({ name, rules }) => (installed.size === 0 || installed.has(name)) && rules.length > 0);
const DROPPED_BY_VERSION_4 = [
  'Generic.Formatting.NoSpaceAfterCast',
  'Generic.Functions.CallTimePassByReference',
  'Squiz.WhiteSpace.LanguageConstructSpacing',
];
const ONLY_WITHOUT_TAB_WIDTH = ['Squiz.Commenting.InlineComment.TabBefore'];
const isComparedInCi = ({ name }) =>
  /^(?:Generic|PEAR|PSR\d+|SlevomatCodingStandard|Squiz|Zend)\./.test(name) && !DROPPED_BY_VERSION_4.includes(name);

async function samplesOf(rule) {
  const { valid, invalid, onlyPhpcsReports = {} } = await casesOf(rule);
  const cases = [...valid.map((each) => (typeof each === 'string' ? { code: each } : each)), ...invalid];
  return cases
    .filter(({ language = 'php', path = 'a.php' }) => language === 'php' && /\.(?:php|inc|phtml)$/.test(path))
    .map(({ code, path = 'example.php', encoding, unlikePhpcs }, index) => ({
      file: `cases/${rule}/${index}/${path}`,
      path,
      source: new Source(code.replace(/[«»]/g, ''), encoding),
      unlikePhpcs,
      excusedCodes: Object.keys(onlyPhpcsReports),
    }));
}

const samplesByRule = new Map();
for (const rule of new Set(sniffs.flatMap(({ rules }) => rules))) samplesByRule.set(rule, await samplesOf(rule));
const samplesFor = (rules) => rules.flatMap((rule) => samplesByRule.get(rule));

const DROPPED_PROPERTIES = {
  'Generic.Strings.UnnecessaryStringConcat': ['error'],
  'Generic.Formatting.MultipleStatementAlignment': ['error'],
  'SlevomatCodingStandard.TypeHints.DeclareStrictTypes': [
    'newlinesCountBetweenOpenTagAndDeclare',
    'newlinesCountAfterDeclare',
  ],
};

/** The defaults first. */
const setupsBySniff = new Map(
  sniffs.map((sniff) => [
    sniff,
    [{}, ...sniff.samples(), ...sniff.combinedSamples]
      .filter((settings) => !DROPPED_PROPERTIES[sniff.name]?.some((name) => name in settings))
      .map((settings) => ({ sniff, settings })),
  ]),
);

async function askLinephant(setups, samples) {
  const selection = new SniffSelection();
  for (const { sniff, settings } of setups) {
    selection.sniffs.add(sniff.name);
    selection.setProperties(sniff.name, settings);
  }
  const ruleSet = mergeRules([[selection.toPart('only-on')]], [], { phpVersion: NEWEST_PHP, tabWidth: TAB_WIDTH });
  const linter = await linterFor(ruleSet);
  return samples.flatMap(({ file, path, source }) =>
    linter
      .lint({ path, source, repository: NO_REPOSITORY })
      .findings.flatMap(({ line, codes }) => codes.map((code) => ({ file, line, code }))),
  );
}

const keyOf = ({ file, line, code }) => `${file}:${line} ${code}`;

/** One code of version 4 may stand for several of ours. */
function withFormerCode(sniff, report, ourKeys) {
  const former = sniff.formerCodesOf(report.code).map((code) => ({ ...report, code }));
  return (
    former.find((each) => ourKeys.has(keyOf(each))) ??
    (sniff.checkedCodes.has(report.code) ? report : (former[0] ?? report))
  );
}

const explains = (unlikePhpcs = {}, code) =>
  typeof unlikePhpcs === 'string' || Object.keys(unlikePhpcs).some((name) => covers(name, code));

function lacking(reports, others) {
  const known = new Set(others.map(keyOf));
  return reports.filter((report) => !known.has(keyOf(report)));
}

test.each(sniffs.map((sniff) => [sniff.name, sniff]))('%s is a sound entry', (_, sniff) => {
  for (const { settings } of setupsBySniff.get(sniff)) {
    const uses = sniff.uses(settings);
    expect(uses.map(({ rule }) => rule)).toEqual([...new Set(sniff.rules)]);
    for (const { rule, mappings } of uses)
      expect(Object.keys(RULES.get(rule).messages)).toEqual(expect.arrayContaining(mappings.map(({ id }) => id)));
  }
  expect(sniff.codes).toEqual([...new Set(sniff.codes)]);
});

for (const sniff of sniffs.filter((each) => !isComparedInCi(each))) {
  test(`each code of ${sniff.name} is spelt out in a case`, async () => {
    const cases = (await Promise.all(sniff.rules.map(casesOf))).flatMap(({ invalid }) => invalid);
    expect(cases.flatMap(({ phpcs = [] }) => phpcs)).toEqual(expect.arrayContaining([...sniff.checkedCodes]));
  });
}

describeWith('PHP_CodeSniffer 4')('beside PHP_CodeSniffer', () => {
  let answers;
  beforeAll(() => {
    const setups = compared.flatMap((sniff) => setupsBySniff.get(sniff));
    answers = askPhpcs(setups, [...samplesByRule.values()].flat());
  }, 300_000);

  /** What only one of the two reports, less what a case explains. */
  async function compare(setups, samples) {
    const byFile = new Map(samples.map((sample) => [sample.file, sample]));
    const ours = await askLinephant(setups, samples);
    const ourKeys = new Set(ours.map(keyOf));
    const theirs = setups.flatMap((setup) =>
      answers
        .get(setup)
        .filter(({ file }) => byFile.has(file))
        .map((report) => withFormerCode(setup.sniff, report, ourKeys))
        .filter(({ code }) => setup.sniff.checksCode(code)),
    );
    const isExcused = ({ file, code }) => byFile.get(file).excusedCodes.some((name) => covers(name, code));
    const missed = lacking(theirs, ours).filter((report) => !isExcused(report));
    const settings = JSON.stringify(setups.map((setup) => setup.settings));
    const described = (who, reports) =>
      reports
        .filter(({ file, code }) => !explains(byFile.get(file).unlikePhpcs, code))
        .map(
          (report) =>
            `only ${who}: ${keyOf(report)} ${settings} ${JSON.stringify(byFile.get(report.file).source.text)}`,
        );
    const extra = lacking(ours, theirs);
    return {
      differences: [...new Set([...described('linephant', extra), ...described('phpcs', missed)])],
      confirmed: lacking(ours, extra).map(({ code }) => code),
    };
  }

  describe.each(compared.map((sniff) => [sniff.name, sniff]))('%s', (_, sniff) => {
    const setups = setupsBySniff.get(sniff);

    test('gives the same codes on the same lines, and each of its codes somewhere', async () => {
      const results = [];
      for (const setup of setups) results.push(await compare([setup], samplesFor(sniff.rules)));
      expect(results.flatMap(({ differences }) => differences)).toEqual([]);
      const confirmed = new Set([...ONLY_WITHOUT_TAB_WIDTH, ...results.flatMap((result) => result.confirmed)]);
      expect([...sniff.checkedCodes].filter((code) => !confirmed.has(code))).toEqual([]);
    });

    test('knows the codes that come up, with their severities', () => {
      // Reversed, so that the defaults win where a property turns an error into a warning.
      const theirs = new Map(
        setups
          .toReversed()
          .flatMap((setup) => answers.get(setup))
          .map(({ code, severity }) => [code, severity]),
      );
      const known = [...theirs.keys()].filter((code) => sniff.hasCode(code));
      expect(new Map(known.map((code) => [code, sniff.severityOf(code)]))).toEqual(theirs);
    });
  });

  const pairs = compared.flatMap((first, index) =>
    compared
      .slice(index + 1)
      .map((second) => ({ first, second, shared: first.rules.filter((rule) => second.rules.includes(rule)) }))
      .filter(({ shared }) => shared.length > 0),
  );

  for (const { first, second, shared } of pairs) {
    test(`${first.name} and ${second.name} do not affect each other`, async () => {
      const [[firstByDefault, ...firstChanged], seconds] = [first, second].map((sniff) => setupsBySniff.get(sniff));
      const combinations = [
        ...seconds.map((setup) => [firstByDefault, setup]),
        ...firstChanged.map((setup) => [setup, seconds[0]]),
      ];
      const differences = [];
      for (const setups of combinations) differences.push(...(await compare(setups, samplesFor(shared))).differences);
      expect(differences).toEqual([]);
    });
  }
});
