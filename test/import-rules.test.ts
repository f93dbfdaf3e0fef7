import { Linter } from 'eslint';
import importRules from '../scripts/import-rules.js';

function problemsIn(filename, code) {
  const plugins = { linephant: { rules: { imports: importRules } } };
  const config = { files: ['**/*.ts'], plugins, rules: { 'linephant/imports': 'error' } };
  return new Linter().verify(code, config, { filename }).map(({ message }) => message);
}

test.each([
  ['rules/php/layout/a.ts', "import 'fs';", 'no I/O'],
  ['rules/php/layout/a.ts', "await import('node:fs/promises');", 'no I/O'],
  ['rules/php/layout/a.ts', 'await import(name);', 'plain string'],
  ['src/analysis/a.ts', "process.getBuiltinModule('child_process');", 'no I/O'],
  ['src/review/a.ts', "export * from 'net';", 'no I/O'],
  ['rules/php/layout/a.ts', "import './b.js';", 'own private parts'],
  ['rules/html/a/a.ts', "import '../b/part.js';", 'own private parts'],
  ['rules/sql/a.ts', "import '../../src/compat/use.js';", 'own private parts'],
  ['src/lint/a.ts', "import '../compat/use.js';", 'src/lint may not import compat'],
  ['src/analysis/a.ts', "import '../../rules/sql/a.js';", 'src/analysis may not import rules'],
  ['src/github/read/a.ts', "await import('../../server/serve.js');", 'src/github may not import server'],
  ['src/server/a.ts', "import '../phpcs/own-phpcs.js';", 'Only the flag'],
  ['src/github/a.ts', "import '../phpcs/own-phpcs.js';", 'Only the flag'],
  ['src/cli/commands/serve.ts', "await import('../../phpcs/own-phpcs.js');", 'Only the flag'],
  ['src/lint/a.ts', "import 'php-parser';", 'Only src/php'],
])('%s may not have %s', (file, code, problem) => {
  expect(problemsIn(file, code)).toEqual([expect.stringContaining(problem)]);
});

test.each([
  ['rules/php/layout/a.ts', "import '../../../src/analysis/calls.js'; import 'node:path';"],
  ['rules/php/layout/a/a.ts', "import './part.js';"],
  ['src/compat/a.ts', "import '../../rules/sql/a.js';"],
  ['src/git/a.ts', "import 'node:fs'; import '../review/change.js';"],
])('%s may have %s', (file, code) => {
  expect(problemsIn(file, code)).toEqual([]);
});
