import { CATALOG } from '../../src/config/linters.js';
import { startEngine } from '../../src/lint/engine.js';
import { Linter } from '../../src/lint/linter.js';
import { NEWEST_PHP } from '../../src/lint/rule-set.js';
import { findSharers } from '../../src/lint/sharers.js';
import { findValidationError } from '../../src/lint/validation.js';
import { applyEdits } from '../../src/text/edits.js';
import { Source } from '../../src/text/source.js';

interface Case {
  /** In an invalid case, «guillemets» enclose the place of each finding. */
  code: string;
  options?: Record<string, unknown>;
  path?: string;
  /** The other files of the repository. */
  files?: Record<string, string>;
  encoding?: Source['encoding'];
  phpVersion?: number;
  tabWidth?: number;
  /** For a rule about plain text; PHP by default. */
  language?: string;
  /** False where the case is about line ends, and so cannot run again with CRLF. */
  crlf?: false;
  /** Why PHP_CodeSniffer reports otherwise on this code, for the comparison in test/compat. It may be given by sniff. */
  unlikePhpcs?: string | Record<string, string>;
}

interface InvalidCase extends Case {
  /** The text once all fixes have run; null where none may be offered. */
  fixed: string | null;
  /** For each finding, a part of its message. */
  messages?: string[];
  /** The codes of all findings in their order, those of one finding sorted. Slevomat's may be left out. */
  phpcs?: string[];
}

export interface RuleCases {
  valid: (string | Case)[];
  invalid: InvalidCase[];
  /** By sniff or code: why PHP_CodeSniffer reports more than the rule does on these cases. */
  onlyPhpcsReports?: Record<string, string>;
}

// prettier-ignore
const CASE_KEYS = [
  'code', 'options', 'path', 'files', 'encoding', 'phpVersion', 'tabWidth', 'language', 'crlf', 'unlikePhpcs',
];
const INVALID_CASE_KEYS = [...CASE_KEYS, 'fixed', 'messages', 'phpcs'];

const isSlevomat = (code) => code.startsWith('Slevomat');
const unknownKeys = (object, known) => Object.keys(object).filter((key) => !known.includes(key));

const EXTENSIONS = { php: 'php', html: 'html', xml: 'xml', sql: 'sql', template: 'htm', text: 'txt' };

async function sharersOf({ needs }, files, path) {
  if (!needs?.compares) return new Map();
  const read = async (paths) => new Map(paths.map((each) => [each, files[each]]));
  return findSharers(needs.compares, { checked: [path], all: Object.keys(files), isCovered: () => true, read });
}

async function setUp(rule, { code, options = {}, files = {}, phpVersion = NEWEST_PHP, tabWidth = 4, ...rest }: Case) {
  expect(
    findValidationError(options, { type: 'object', properties: rule.options, additionalProperties: false }),
  ).toBeUndefined();
  const language = rest.language ?? (rule.language === 'text' ? 'php' : rule.language);
  const path = rest.path ?? `example.${EXTENSIONS[language]}`;
  const layers = [{ language, instances: [{ rule: rule.name, options, severity: 'error' }] }];
  const catalog = { ...CATALOG, rules: new Map(CATALOG.rules).set(rule.name, rule) };
  const linter = new Linter(await startEngine({ layers, codes: {}, tabWidth, phpVersion }, catalog));
  const sharers = await sharersOf(rule, { ...files, [path]: code.replace(/[«»]/g, '') }, path);
  const fileOf = (text) => {
    const declared = [
      ...(rule.needs?.files?.(path) ?? []),
      ...(rule.needs?.namedFiles?.(path, text) ?? []),
      ...[...sharers.values()].flat(),
    ];
    const repository = {
      paths: new Set(rule.needs?.paths ? [path, ...Object.keys(files)] : []),
      files: new Map(Object.entries(files).filter(([name]) => declared.includes(name))),
      sharers,
    };
    return { path, source: new Source(text, rest.encoding), repository };
  };
  const file = fileOf(code.replace(/[«»]/g, ''));
  const { findings } = linter.lint(file, { prove: true });
  expect(findings.filter((finding) => finding.rule !== rule.name)).toEqual([]);
  return { linter, fileOf, file, findings };
}

function mark(text, findings) {
  const marks = findings.flatMap(({ start, end }) =>
    start === end
      ? [{ start, end, text: '«»', order: 1 }]
      : [
          { start, end: start, text: '«', order: 2 },
          { start: end, end, text: '»', order: 0 },
        ],
  );
  return applyEdits(
    text,
    marks.sort((a, b) => a.start - b.start || a.order - b.order),
  );
}

async function checkValid(rule, each: Case) {
  const { file, findings } = await setUp(rule, each);
  expect(mark(file.source.text, findings)).toBe(each.code);
}

async function checkInvalid(rule, each: InvalidCase) {
  const { linter, fileOf, file, findings } = await setUp(rule, each);
  expect(findings).not.toEqual([]);
  expect(mark(file.source.text, findings)).toBe(each.code);
  if (each.phpcs) {
    const isListed = (code) => !isSlevomat(code) || each.phpcs.some(isSlevomat);
    expect(findings.flatMap(({ codes }) => codes.filter(isListed).toSorted())).toEqual(each.phpcs);
  }
  for (const { message } of findings) expect(message).toMatch(/^[^\r\n]+[.?]$/);
  if (each.messages) {
    expect(findings.map(({ message }) => message)).toEqual(each.messages.map((part) => expect.stringContaining(part)));
  }

  // The engine keeps only fixes that parse and keep the tree, so a wrong one shows as a missing one.
  const { text } = linter.fix(file).source;
  expect(text === file.source.text ? null : text).toBe(each.fixed);
  expect(findings.some(({ edits }) => edits)).toBe(each.fixed !== null);
  expect(linter.fix(fileOf(text)).fixed).toBe(0);
}

const withCrlf = (text) => text?.replaceAll('\n', '\r\n') ?? null;

/** Every case runs again with CRLF. */
function run(check, rule, each) {
  test(`${JSON.stringify(each.code.slice(0, 120))} ${JSON.stringify(each.options) ?? ''}`, async () => {
    await check(rule, each);
    if (each.crlf === false || each.code.includes('\r')) return;
    await check(rule, { ...each, code: withCrlf(each.code), fixed: withCrlf(each.fixed) });
  });
}

/** The same rule, noting which of its messages are used. */
function watched(rule, usedIds: Set<string>) {
  const messages = Object.entries(rule.messages).map(([id, word]) => [
    id,
    (facts) => {
      usedIds.add(id);
      return word(facts);
    },
  ]);
  return { ...rule, messages: Object.fromEntries(messages) };
}

export function testRule(rule, cases: RuleCases) {
  const { valid, invalid } = cases;
  const validCases = valid.map((each) => (typeof each === 'string' ? { code: each } : each));
  test('has cases of both kinds, none twice', () => {
    const all = [...validCases, ...invalid].map((each) => JSON.stringify(each));
    expect([validCases.length, invalid.length]).not.toContain(0);
    expect(all.filter((each, index) => all.indexOf(each) < index)).toEqual([]);
  });
  test('has no unknown key in its cases', () => {
    expect([
      ...unknownKeys(cases, ['valid', 'invalid', 'onlyPhpcsReports']),
      ...validCases.flatMap((each) => unknownKeys(each, CASE_KEYS)),
      ...invalid.flatMap((each) => unknownKeys(each, INVALID_CASE_KEYS)),
    ]).toEqual([]);
  });
  test('has a case for each of its messages', async () => {
    const usedIds = new Set<string>();
    for (const each of invalid) await setUp(watched(rule, usedIds), each);
    expect(Object.keys(rule.messages).filter((id) => !usedIds.has(id))).toEqual([]);
  });
  for (const each of validCases) run(checkValid, rule, each);
  for (const each of invalid) run(checkInvalid, rule, each);

  test('its example is true', async () => {
    const { bad, good, goodPath, goodFiles, badEncoding, ...setting } = rule.example;
    const { linter, file, findings } = await setUp(rule, { ...setting, code: bad, encoding: badEncoding });
    expect(findings).not.toEqual([]);
    expect([bad, good]).toContain(linter.fix(file).source.text);
    await checkValid(rule, {
      ...setting,
      code: good,
      path: goodPath ?? setting.path,
      files: goodFiles ?? setting.files,
    });
  });
}
