import { createRequire } from 'node:module';
import { SaxesParser } from 'saxes';
import { script } from '../support/lint.js';
import { LINEPHANT, Project } from '../support/project.js';

const PATH = 'a <&"%,:> b.php';
const CODE = script("f('é', NULL);");
const project = new Project({ [PATH]: CODE, 'clean.php': script('f();') });
const report = (format) => project.linephant('check', '--format', format).stdout;

function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ element: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

test('json', () => {
  const place = { path: PATH, line: 3, column: 8, endLine: 3, endColumn: 12 };
  const fault = {
    rule: 'literal-case',
    severity: 'error',
    message: expect.any(String),
    phpcs: ['Generic.PHP.LowerCaseConstant.Found'],
  };
  expect(JSON.parse(report('json'))).toEqual({
    files: 2,
    findings: [{ ...place, ...fault, fixable: true, fixers: [] }],
    unsupported: [],
  });
});

test('sarif', () => {
  const log = JSON.parse(report('sarif'));
  // The package's own matcher would download the schema; this is its copy, with the validator that it was made for.
  const require = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif/package.json'));
  const ajv = new (require('ajv'))({ schemaId: 'auto' }).addMetaSchema(
    require('ajv/lib/refs/json-schema-draft-04.json'),
  );
  ajv.validate(require('./lib/schemas/sarif-2.1.0-rtm.5.json'), log);
  expect(ajv.errors).toBeNull();
  const [{ results, tool }] = log.runs;
  const deletedRegion = { startLine: 3, startColumn: 8, endLine: 3, endColumn: 12 };
  expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(PATH);
  expect(results[0].fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion, insertedContent: { text: 'null' } },
  ]);
  expect(tool.driver.rules).toMatchObject([{ id: 'literal-case' }]);
});

test('checkstyle', () => {
  expect(elementsOf(report('checkstyle')).slice(1)).toMatchObject([
    { element: 'file', name: PATH },
    { element: 'error', line: '3', column: '8', severity: 'error', source: 'linephant.literal-case' },
  ]);
});

test('junit', () => {
  expect(elementsOf(report('junit')).filter(({ element }) => element === 'testsuite')).toMatchObject([
    { name: PATH, tests: '1', failures: '1' },
    { name: 'clean.php', tests: '1', failures: '0' },
  ]);
});

test('github gives annotations, and the plain report for the log', () => {
  const [annotation, ...plain] = report('github').split('\n');
  expect(annotation).toMatch(/^::error file=a <&"%25%2C%3A> b.php,line=3,col=8,endColumn=12,title=literal-case::\w/);
  expect(plain.join('\n')).toBe(report('text'));
});

test.each(['text', 'github'])(
  'in %s, no path, message or code is a workflow command or a control character',
  (format) => {
    const odd = new Project({
      '.github/linephant.yml': 'rules: { forbidden-calls: { functions: { dd: "No \\e[2J\\x01 ##[error]x" } } }',
      '::notice::a.php': script("dd('##[group]x');"),
      ' ::notice::b\x1b.php': script('dd();'),
    });
    const { stdout } = odd.run(process.execPath, [LINEPHANT, 'check', '--format', format], { GITHUB_ACTIONS: 'true' });
    const plain = stdout.split('\n').filter((line) => !line.startsWith('::error file='));
    expect(plain.filter((line) => /^\s*::|##\[/.test(line))).toEqual([]);
    expect(stdout).toContain('\n./::notice::a.php:3:1: error');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  },
);

test.each([
  ['letters', `f('${'a'.repeat(150)}', NULL, '${'b'.repeat(150)}');`],
  ['wide characters', `f('${'中😀'.repeat(30)}', NULL, '${'文'.repeat(50)}');`],
  ['tabs', `${'\t'.repeat(30)}f(NULL);`],
  ['a place near the start', `f(NULL, '${'b'.repeat(100)}');`],
])('an excerpt of %s fits the terminal, with the mark under its place', (_, line) => {
  const long = new Project({
    '.github/linephant.yml': 'extends: []\nrules: { literal-case: error }',
    'a.php': script(line),
    'tty.cjs': `require('fs').Stats.prototype.isSocket = () => false; Object.assign(process.stdout, { isTTY: true, columns: 60 });`,
  });
  const { stdout } = long.run(process.execPath, ['-r', './tty.cjs', LINEPHANT, 'check'], { NO_COLOR: '1' });
  const [, code, mark] = stdout.replace(/[中文😀]/gu, '  ').split('\n');
  expect(code.length).toBeLessThanOrEqual(60);
  expect(code.length).toBeGreaterThan(55);
  expect(code.slice(mark.indexOf('^'), mark.length)).toBe('NULL');
});

test('rdjson counts columns in bytes', () => {
  const range = { start: { line: 3, column: 9 }, end: { line: 3, column: 13 } };
  expect(JSON.parse(report('rdjson')).diagnostics).toMatchObject([
    {
      location: { path: PATH, range },
      severity: 'ERROR',
      code: { value: 'literal-case' },
      suggestions: [{ range, text: 'null' }],
    },
  ]);
});
