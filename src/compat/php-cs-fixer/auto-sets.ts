import { oldestReleaseOf, phpRequirementIn } from '../../config/composer.js';
import { inFolder } from '../../config/folders.js';
import type { FileReader } from '../../config/reader.js';
import type { WrittenRules } from './rules.js';
import { SETS } from './tables/sets.js';

/** The newest migration that the oldest release of PHP or PHPUnit allows. */
function migrationsFor(oldest: number, suffix: string, product: string = 'PHP'): string[] {
  const pattern = new RegExp(String.raw`^@${product}(\d+)x(\d)Migration${suffix}$`);
  return Object.keys(SETS)
    .flatMap((name) => {
      const match = pattern.exec(name);
      return match ? { name, version: Number(match[1]) * 100 + Number(match[2]) } : [];
    })
    .filter(({ version }) => version <= oldest)
    .sort((a, b) => a.version - b.version)
    .slice(-1)
    .map(({ name }) => name);
}

/** Replaces the sets that depend on the composer.json in a folder. Without a version of PHPUnit, its set is unsupported. */
export async function withoutAutoSets(rules: WrittenRules, folder: string, read: FileReader): Promise<WrittenRules> {
  if (!Object.keys(rules).some((name) => name.startsWith('@auto'))) return rules;
  const manifest = await read([inFolder(folder, 'composer.json')]);
  const php = (manifest && phpRequirementIn(manifest.text)?.version) ?? 0;
  const phpunit = manifest && oldestReleaseOf(manifest.text, 'phpunit/phpunit');
  const forPhpunit = phpunit ? migrationsFor(phpunit, ':risky', 'PHPUnit') : ['@autoPHPUnitMigration:risky'];
  const sets = new Map([
    ['@auto', ['@PER-CS', ...migrationsFor(php, '')]],
    ['@auto:risky', ['@PER-CS:risky', ...migrationsFor(php, ':risky'), ...forPhpunit]],
    ['@autoPHPUnitMigration:risky', forPhpunit],
    ['@autoPHPMigration', migrationsFor(php, '')],
    ['@autoPHPMigration:risky', migrationsFor(php, ':risky')],
  ]);
  return Object.fromEntries(
    Object.entries(rules).flatMap(([name, value]) => (sets.get(name) ?? [name]).map((each) => [each, value])),
  );
}
