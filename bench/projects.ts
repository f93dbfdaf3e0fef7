// Runs `check` in each folder as it stands, and shows what its team would be told.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { basename, resolve } from 'node:path';
import { loadConfig } from '../src/config/load.js';
import { WorkTree } from '../src/git/work-tree.js';
import { LINEPHANT } from './folders.js';

interface Report {
  readonly findings: readonly { readonly rule: string; readonly severity: string }[];
  readonly files: number;
  readonly unsupported: readonly string[];
}

const MOST_RULES = 5;

function check(folder: string, format: string): SpawnSyncReturns<string> {
  const args = [LINEPHANT, 'check', '--format', format];
  const result = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29 });
  if (result.error) throw result.error;
  return result;
}

/** A broken configuration is a result like any other, which `check` explains. */
async function configurationOf(folder: string): Promise<{ configuration: string; missing: string }> {
  const tree = new WorkTree(folder);
  const config = await loadConfig(tree, { paths: await tree.list() }).catch(() => undefined);
  if (!config) return { configuration: 'broken', missing: '' };
  const packages = config.packages.length > 0 ? ` + ${config.packages.length} in packages` : '';
  return { configuration: `${config.origin ?? 'none'}${packages}`, missing: config.missingStandards.join(', ') };
}

function commonestRules({ findings }: Report): string {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  const sorted = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_RULES);
  return sorted.map(([rule, count]) => `${rule} ${count}`).join(', ');
}

async function measure(folder: string): Promise<Record<string, string | number | null>> {
  const { status, stdout, stderr } = check(folder, 'json');
  const report: Report = stdout === '' ? { findings: [], files: 0, unsupported: [] } : JSON.parse(stdout);
  const { configuration, missing } = await configurationOf(folder);
  const ending = check(folder, 'summary').stdout.trimEnd().split('\n\n').at(-1);
  const rules = report.findings.length > 0 ? `Commonest: ${commonestRules(report)}\n` : '';
  console.log(`## ${basename(folder)}\n${stderr}${rules}${ending}\n`);
  const errors = report.findings.filter(({ severity }) => severity === 'error').length;
  return {
    project: basename(folder),
    configuration,
    files: report.files,
    errors,
    warnings: report.findings.length - errors,
    status,
    unsupported: report.unsupported.length,
    'missing standards': missing,
  };
}

const folders = process.argv.slice(2).map((folder) => resolve(folder));
if (folders.length === 0) throw new Error('Usage: npm run bench:projects -- FOLDER...');
const rows = [];
for (const folder of folders) rows.push(await measure(folder));
console.table(rows);
