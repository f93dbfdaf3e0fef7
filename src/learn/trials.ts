import { CATALOG } from '../config/linters.js';
import { mergeRules } from '../config/merge.js';
import { choicesOf } from '../config/parts.js';
import { guideOf, presetNamed } from '../config/presets.js';
import { type SourceFile, startEngine } from '../lint/engine.js';
import { type Finding, stopsLinting } from '../lint/finding.js';
import { Linter } from '../lint/linter.js';
import type { RuleChoice } from '../lint/preset.js';
import { NEWEST_PHP, type RuleSet } from '../lint/rule-set.js';
import type { PhpFile } from '../php/php-file.js';
import type { Document } from '../text/language.js';
import type { Source } from '../text/source.js';

/** How some files fare under one rule. */
export interface Score {
  readonly findings: number;
  /** How many files have one. */
  readonly files: number;
}

/** By rule. */
export type Scores = ReadonlyMap<string, Score>;

export const CLEAN: Score = { findings: 0, files: 0 };

/** What a configuration with that preset and those `rules` gives a PHP file. */
export function ruleSetOf(preset: string, rules: Readonly<Record<string, RuleChoice>> = {}): RuleSet {
  const parts = guideOf(presetNamed(preset)).partsFor('sample.php', true);
  return mergeRules([parts], choicesOf(rules), { phpVersion: NEWEST_PHP });
}

export function scoresOf(findings: readonly Finding[]): Scores {
  const scores = new Map<string, Score>();
  for (const { rule } of findings) scores.set(rule, { findings: (scores.get(rule)?.findings ?? 0) + 1, files: 1 });
  return scores;
}

export function sumOf(all: readonly Scores[]): Scores {
  const sums = new Map<string, Score>();
  for (const [rule, { findings, files }] of all.flatMap((scores) => [...scores])) {
    const sum = sums.get(rule) ?? CLEAN;
    sums.set(rule, { findings: sum.findings + findings, files: sum.files + files });
  }
  return sums;
}

export function filterRules(scores: Scores, keep: (rule: string) => boolean): Scores {
  return new Map([...scores].filter(([rule]) => keep(rule)));
}

export function total(scores: Scores): number {
  return [...scores.values()].reduce((sum, { findings }) => sum + findings, 0);
}

/** Lints the same files under one rule set after another, and parses each only once. */
export class Trials {
  constructor(
    readonly files: readonly SourceFile[],
    private readonly documents: Map<Source, Document> = new Map(),
    /** In place of the preset's. */
    private readonly tabWidth?: number,
  ) {}

  on(files: readonly SourceFile[]): Trials {
    return new Trials(files, this.documents, this.tabWidth);
  }

  withTabWidth(tabWidth: number | undefined): Trials {
    return new Trials(this.files, this.documents, tabWidth);
  }

  /** For each file; undefined for one that no rule can see. */
  async findings(ruleSet: RuleSet): Promise<(readonly Finding[] | undefined)[]> {
    const linter = await this.linterFor(ruleSet);
    return this.files.map((file) => findingsIn(file, linter));
  }

  /** Those of the files that have been linted. */
  parsed(): PhpFile[] {
    return this.files.flatMap(({ source }) => (this.documents.get(source) as PhpFile | undefined) ?? []);
  }

  async scores(ruleSet: RuleSet): Promise<Scores> {
    return sumOf((await this.findings(ruleSet)).map((findings) => scoresOf(findings ?? [])));
  }

  async score(preset: string, rule: string, choice: RuleChoice): Promise<Score> {
    const ruleSet = ruleSetOf(preset, { [rule]: choice });
    const instances = ruleSet.layers[0].instances.filter((instance) => instance.rule === rule);
    return (await this.scores({ ...ruleSet, layers: [{ language: 'php', instances }] })).get(rule) ?? CLEAN;
  }

  /** The scores of any number of files under each rule set, without keeping them parsed. */
  async census(files: readonly SourceFile[], ruleSets: readonly RuleSet[]): Promise<Map<SourceFile, Scores[]>> {
    const linters = await Promise.all(ruleSets.map((ruleSet) => this.linterFor(ruleSet)));
    const census = new Map<SourceFile, Scores[]>();
    for (const file of files) {
      const wasKept = this.documents.has(file.source);
      const results = linters.map((linter) => findingsIn(file, linter));
      if (results.every((findings) => findings !== undefined)) census.set(file, results.map(scoresOf));
      if (!wasKept) this.documents.delete(file.source);
    }
    return census;
  }

  private async linterFor(ruleSet: RuleSet): Promise<Linter> {
    const engine = await startEngine({ ...ruleSet, tabWidth: this.tabWidth ?? ruleSet.tabWidth }, CATALOG);
    const [php] = engine.layers;
    const parse: typeof php.language.parse = (source, options) => {
      if (!this.documents.has(source)) this.documents.set(source, php.language.parse(source, options));
      return this.documents.get(source)!;
    };
    return new Linter({ ...engine, layers: [{ ...php, language: { ...php.language, parse } }] });
  }
}

function findingsIn(file: SourceFile, linter: Linter): readonly Finding[] | undefined {
  const { findings, skipped } = linter.lint(file);
  return skipped || findings.some(stopsLinting) ? undefined : findings;
}
