import { type Document, type Language, LimitFault, SyntaxFault } from '../text/language.js';
import { Source } from '../text/source.js';
import { Grader } from './grading.js';
import { loadLanguage } from './languages.js';
import { defaultsOf } from './options.js';
import type { LanguageName, RuleInstance, RuleSet } from './rule-set.js';
import type { Repository, Rule } from './rule.js';
import type { Vocabulary } from './vocabulary.js';

export const MAX_FILE_LENGTH = 5_000_000;

export interface SourceFile {
  readonly path: string;
  readonly source: Source;
  readonly repository: Repository;
}

/** Every rule that there is, and what other linters call their reports. */
export interface Catalog {
  readonly rules: Pick<ReadonlyMap<string, Rule>, 'get' | 'has'> & { keys(): Iterable<string> };
  readonly vocabulary: Vocabulary;
}

/** An instance of a rule with all that is the same for every file. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly instance: RuleInstance;
  /** The place of its language among the file's. */
  readonly layer: number;
  readonly options: Readonly<Record<string, unknown>>;
  readonly prepared: unknown;
  readonly grader: Grader;
  /** Another instance in force may report the same fault. */
  readonly mayRepeat: boolean;
}

export interface ActiveLayer {
  readonly name: LanguageName;
  readonly language: Language;
  readonly rules: readonly ActiveRule[];
}

/** A rule set with its parsers and rules loaded. */
export interface Engine {
  readonly ruleSet: RuleSet;
  readonly catalog: Catalog;
  readonly layers: readonly ActiveLayer[];
  readonly obeysForeignComments: boolean;
}

export async function startEngine(ruleSet: RuleSet, catalog: Catalog): Promise<Engine> {
  const overlapping = overlappingRules(ruleSet, catalog);
  const layers = ruleSet.layers.map(async ({ language: name, instances }, layer) => {
    const rules = instances.map(async (instance): Promise<ActiveRule> => {
      const rule = catalog.rules.get(instance.rule)!;
      const mayRepeat =
        overlapping.has(rule.name) || instances.some((other) => other !== instance && other.rule === rule.name);
      const prepared = await rule.prepare?.();
      return { rule, layer, prepared, mayRepeat, ...activate(rule, instance, { ruleSet, catalog }) };
    });
    return { name, language: await loadLanguage(name), rules: await Promise.all(rules) };
  });
  const obeysForeignComments = catalog.vocabulary.obeysForeignComments(ruleSet);
  return { ruleSet, catalog, obeysForeignComments, layers: await Promise.all(layers) };
}

/** The part of an active rule that follows from its instance. */
export function activate(
  rule: Rule,
  instance: RuleInstance,
  { ruleSet, catalog }: Pick<Engine, 'ruleSet' | 'catalog'>,
): Pick<ActiveRule, 'instance' | 'options' | 'grader'> {
  const grader = new Grader(rule, instance, () => catalog.vocabulary.aliasesOf(instance, ruleSet));
  return { instance, options: { ...defaultsOf(rule.options), ...instance.options }, grader };
}

/** The rules in force that may report the same fault as another rule in force. */
function overlappingRules({ layers }: RuleSet, { rules }: Catalog): Set<string> {
  const inForce = new Set(layers.flatMap(({ instances }) => instances.map(({ rule }) => rule)));
  const othersOf = (name: string): string[] =>
    Object.values(rules.get(name)!.sameFaultAs ?? {}).flatMap((others = []) =>
      others.filter((other) => inForce.has(other)),
    );
  return new Set([...inForce].flatMap((name) => othersOf(name).flatMap((other) => [name, other])));
}

/** One text of a file, read by each of its languages at most once. */
export class ParsedFile {
  private readonly documents: (Document | null)[];

  /** @throws SyntaxFault, LimitFault */
  constructor(
    readonly engine: Engine,
    readonly file: SourceFile,
  ) {
    const [own] = engine.layers;
    this.documents = [
      own.language.parse(readable(file.source, own.name), { path: file.path, phpVersion: engine.ruleSet.phpVersion }),
    ];
  }

  get own(): Document {
    return this.documents[0]!;
  }

  /** Null where a further language cannot read the file's output, which is no fault of the file. */
  document(layer: number): Document | null {
    if (this.documents[layer] !== undefined) return this.documents[layer];
    try {
      this.documents[layer] = this.engine.layers[layer].language.parse(this.own.source, {
        path: this.file.path,
        host: this.own,
      });
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      this.documents[layer] = null;
    }
    return this.documents[layer];
  }

  /** Undefined if the text is not valid. */
  withText(text: string): ParsedFile | undefined {
    try {
      return new ParsedFile(this.engine, { ...this.file, source: this.file.source.withText(text) });
    } catch (error) {
      if (error instanceof SyntaxFault || error instanceof LimitFault) return undefined;
      throw error;
    }
  }
}

function readable(source: Source, language: LanguageName): Source {
  const isTooLong = source.text.length > MAX_FILE_LENGTH;
  // Of an image or an archive, only the name is checked.
  if (language === 'text') return isTooLong || source.text.includes('\0') ? new Source('') : source;
  if (isTooLong) throw new LimitFault(`The file is over the limit of ${MAX_FILE_LENGTH / 1e6} MB.`);
  if (source.encoding === 'utf-16') {
    // PHP cannot run such a file. Markup may well be valid in it.
    if (language === 'php') throw new SyntaxFault('The file is in UTF-16. Save it as UTF-8.', { start: 0, end: 0 });
    throw new LimitFault('The file is in UTF-16, not UTF-8.');
  }
  return source;
}
