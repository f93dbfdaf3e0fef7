import { oldestVersionIn } from './php-version.js';

interface Manifest {
  readonly require?: Readonly<Record<string, unknown>>;
  readonly 'require-dev'?: Readonly<Record<string, unknown>>;
  readonly config?: { readonly platform?: { readonly php?: unknown } };
}

/** What a composer.json says of the oldest PHP. */
export interface PhpRequirement {
  readonly version: number;
  /** The file cannot be parsed, so the version is a cautious guess. */
  readonly isGuess: boolean;
}

/** The oldest PHP that linephant reads. */
const OLDEST_PHP = 503;
const PHP_ENTRY = /["']php(?:-64bit)?["']\s*:\s*["']([^"'\n]*)["']/g;

function parse(text: string): Manifest | undefined {
  try {
    const manifest: unknown = JSON.parse(text);
    return typeof manifest === 'object' && manifest !== null ? manifest : undefined;
  } catch {
    return undefined;
  }
}

export function requiresPackage(text: string, name: string): boolean {
  const manifest = parse(text);
  return (manifest?.require?.[name] ?? manifest?.['require-dev']?.[name]) !== undefined;
}

/** The oldest release of a package that the file allows, as major * 100 + minor. */
export function oldestReleaseOf(text: string, name: string): number | undefined {
  const manifest = parse(text);
  return oldestVersionIn(manifest?.['require-dev']?.[name] ?? manifest?.require?.[name], 2);
}

/** Undefined if the file states none. */
export function phpRequirementIn(text: string): PhpRequirement | undefined {
  const manifest = parse(text);
  if (!manifest) {
    // The lowest, as a merge conflict leaves two.
    const legible = [...text.matchAll(PHP_ENTRY)].flatMap(([, constraint]) => oldestVersionIn(constraint) ?? []);
    return { version: legible.toSorted((a, b) => a - b)[0] ?? OLDEST_PHP, isGuess: true };
  }
  const version =
    oldestVersionIn(manifest.require?.php ?? manifest.require?.['php-64bit']) ??
    oldestVersionIn(manifest.config?.platform?.php);
  return version === undefined ? undefined : { version, isGuess: false };
}
