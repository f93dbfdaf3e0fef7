import { phpRequirementIn } from '../../config/composer.js';
import { inFolder } from '../../config/folders.js';
import type { FileReader } from '../../config/reader.js';
import type { WrittenRules } from './rules.js';
import { SETS } from './tables/sets.js';

/** The newest migration that the oldest PHP allows. */
function migrationsFor(php: number, suffix: string): string[] {
  return Object.keys(SETS)
    .filter((name) => {
      const match = /^@PHP(\d)x(\d)Migration(.*)$/.exec(name);
      return match?.[3] === suffix && Number(match[1]) * 100 + Number(match[2]) <= php;
    })
    .sort()
    .slice(-1);
}

/** Replaces the sets that depend on the composer.json in a folder. The one for PHPUnit stays, and is unsupported. */
export async function withoutAutoSets(rules: WrittenRules, folder: string, read: FileReader): Promise<WrittenRules> {
  if (!Object.keys(rules).some((name) => name.startsWith('@auto'))) return rules;
  const manifest = await read([inFolder(folder, 'composer.json')]);
  const php = (manifest && phpRequirementIn(manifest.text)?.version) ?? 0;
  const sets = new Map([
    ['@auto', ['@PER-CS', ...migrationsFor(php, '')]],
    ['@auto:risky', ['@PER-CS:risky', ...migrationsFor(php, ':risky'), '@autoPHPUnitMigration:risky']],
    ['@autoPHPMigration', migrationsFor(php, '')],
    ['@autoPHPMigration:risky', migrationsFor(php, ':risky')],
  ]);
  return Object.fromEntries(
    Object.entries(rules).flatMap(([name, value]) => (sets.get(name) ?? [name]).map((each) => [each, value])),
  );
}
