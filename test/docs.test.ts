import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { GENERATED_FOLDER, generatedPages } from '../scripts/docs/pages.js';
import { parseConfigFile } from '../src/config/yaml-file.js';
import { PRESETS, RULES } from '../src/lint/catalog.js';
import { findValidationError } from '../src/lint/validation.js';
import { configSchema } from '../src/config/schema.js';

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => ending.test(path))
    .map((path) => path.replaceAll('\\', '/'));
const pages = ['README.md', ...filesIn('docs', /\.md$/).map((path) => `docs/${path}`)];

test('the reference is current: `npm run docs` writes it', async () => {
  const written = filesIn(GENERATED_FOLDER, /\.(md|json)$/).map((path) => [path, read(join(GENERATED_FOLDER, path))]);
  expect(Object.fromEntries(written)).toEqual(await generatedPages());
});

test('every rule and preset is listed: `npm run generate` lists them', () => {
  const count = (marker) =>
    filesIn('rules', /\.ts$/).filter((path) => read(join('rules', path)).includes(marker)).length;
  expect([RULES.size, PRESETS.size]).toEqual([
    count('export default defineRule('),
    count('export default definePreset('),
  ]);
});

test('presets choose only rules and options that exist', () => {
  const { rules: schema } = configSchema().properties;
  const errors = [...PRESETS.values()].flatMap(({ sections }) =>
    sections.flatMap(({ rules }) => findValidationError(rules, schema) ?? []),
  );
  expect(errors).toEqual([]);
});

test('links lead to files that exist', () => {
  const linksIn = (page) =>
    Array.from(
      read(page)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/\]\(([^)#:]+)[)#]/g),
      ([, target]) => join(dirname(page), target),
    );
  expect(pages.flatMap(linksIn).filter((path) => !existsSync(path))).toEqual([]);
});

test('the configurations in the docs are valid, also by the published schema', () => {
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(
    JSON.parse(read(join(GENERATED_FOLDER, 'linephant.schema.json'))),
  );
  const blocks = pages.flatMap((page) => Array.from(read(page).matchAll(/```ya?ml\n([^]*?)```/g), ([, text]) => text));
  const configurations = blocks.filter((text) => /^(extends|rules):/m.test(text));
  expect(configurations.length).toBeGreaterThan(2);
  for (const text of configurations)
    expect([text, isValid(parse(text)), parseConfigFile('', text).settings]).toEqual([text, true, parse(text)]);
  expect(isValid({ rules: { 'line-length': { max: 'wide' } } })).toBe(false);
});

test('the architecture page names every folder of the source', () => {
  const folders = readdirSync('src', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const named = Array.from(read('docs/architecture.md').matchAll(/^\| `src\/(\w+)`/gm), ([, name]) => name);
  expect(named.sort()).toEqual(folders.map(({ name }) => name).sort());
});
