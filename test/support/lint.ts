import { loadConfig } from '../../src/config/load.js';
import { CATALOG, linterFor } from '../../src/config/linters.js';
import { startEngine } from '../../src/lint/engine.js';
import { Linter } from '../../src/lint/linter.js';
import { readRepository } from '../../src/lint/repository.js';
import { treeOf } from '../../src/lint/tree.js';
import { Source } from '../../src/text/source.js';

/** The whole engine on one file of a repository in memory. Undefined if the file is not read. */
export async function open(files, path = 'a.php', options = {}) {
  const tree = treeOf(files);
  const ruleSet = (await loadConfig(tree, { paths: [path], ...options })).ruleSetFor(path);
  if (!ruleSet) return undefined;
  const file = {
    path,
    source: Source.decode(Buffer.from(files[path])),
    repository: await readRepository(tree, [{ path, ruleSet }]),
  };
  const linter = await linterFor(ruleSet);
  return { linter, ruleSet, file, ...linter.lint(file, { prove: true }), fix: () => linter.fix(file).source };
}

/** As `line rule`, with a `?` for a warning. */
export async function found(files, path = 'a.php', options = {}) {
  const result = await open(files, path, options);
  return result?.findings.map(({ line, rule, severity }) => `${line} ${rule}${severity === 'warning' ? '?' : ''}`);
}

/** The first of the lines is line 3. */
export const script = (...lines) => `<?php\n\n${lines.join('\n')}\n`;

/** For rules that a test defines itself. */
export async function linterOf(...rules) {
  const instances = rules.map(({ name }) => ({ rule: name, options: {}, severity: 'error' }));
  const ruleSet = { layers: [{ language: 'php', instances }], codes: {}, tabWidth: 0, phpVersion: 805 };
  return new Linter(await startEngine(ruleSet, { ...CATALOG, rules: new Map(rules.map((rule) => [rule.name, rule])) }));
}
