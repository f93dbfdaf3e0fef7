import { posix } from 'node:path';
import type { PhpcsSetup } from '../config/own-phpcs.js';
import { phpcsPatternTest } from '../config/patterns.js';
import { isRuleset, READABLE_NAMES } from '../config/readers.js';
import type { WorkTree } from '../git/work-tree.js';

const argument = (name: string): RegExp =>
  new RegExp(String.raw`<arg\s[^>]*?\bname\s*=\s*["'](?:${name})["'][^>]*?(?:/>|>\s*</arg>)`, 'g');
/** PHP_CodeSniffer empties the file of a ruleset's report as it starts, whatever its command line says. */
const WRITING_ARGUMENT = argument(String.raw`report-(?!width)[^"']+|cache`);
const BASEPATH = argument('basepath');
const PATTERN = /(?<=<(?:ex|in)clude-pattern\b[^>]*>)[^<]+/g;

/** The rulesets in force, which may be those of another revision than the work tree's. */
export class Rulesets {
  private constructor(
    /** By path. In Latin-1, which keeps every byte. */
    private readonly texts: ReadonlyMap<string, string>,
    /** By absolute path, those that PHP_CodeSniffer must not read from the work tree. */
    readonly replacements: ReadonlyMap<string, Uint8Array>,
  ) {}

  static async read({ tree, inputs }: PhpcsSetup, workTree: WorkTree): Promise<Rulesets> {
    const texts = new Map<string, string>();
    for (const [path, bytes] of await tree.read(inputs.filter(isRuleset))) {
      const text = Buffer.from(bytes).toString('latin1');
      if (text.includes('<ruleset')) texts.set(path, text.replace(WRITING_ARGUMENT, ''));
    }
    const onDisk = await workTree.read([...texts.keys()]);
    const replacements = new Map<string, Uint8Array>();
    for (const [path, text] of texts) {
      const bytes = Buffer.from(text, 'latin1');
      if (!onDisk.has(path) || !bytes.equals(onDisk.get(path)!)) replacements.set(workTree.absolute(path), bytes);
    }
    return new Rulesets(texts, replacements);
  }

  /** Whether any of their patterns matches an absolute path. */
  matches(path: string): boolean {
    const patterns = [...this.texts.values()].flatMap((text) => text.match(PATTERN) ?? []);
    return patterns.some((pattern) => pattern.trim() !== '' && phpcsPatternTest(pattern.trim())?.(path));
  }

  /** From the root. Some sniffs judge a file's path from there on. */
  basepathOf(ruleset: string): string | undefined {
    const value = this.texts
      .get(ruleset)
      ?.match(BASEPATH)
      ?.at(0)
      ?.match(/\bvalue\s*=\s*["']([^"']*)/)?.[1];
    return value === undefined || posix.isAbsolute(value) ? undefined : posix.join(posix.dirname(ruleset), value);
  }
}

/** The configuration knows only the packages above the files that it was loaded for. */
export async function assertHasRuleset({ hasRuleset, tree }: PhpcsSetup): Promise<void> {
  const names = READABLE_NAMES.filter(isRuleset);
  if (hasRuleset || (await tree.list()).some((path) => names.includes(posix.basename(path)))) return;
  throw new Error(
    '`--with phpcs` needs a ruleset, and the configuration in force has none. ' +
      'Commit a phpcs.xml that names your standard, such as <ruleset name="Ours"><rule ref="Drupal"/></ruleset>.',
  );
}
