import { type AllowedChange, type Document, LimitFault, SyntaxFault } from '../text/language.js';
import type { Source, Span } from '../text/source.js';
import { type Directive, findDirectives, namesIn } from './directives.js';
import { type Engine, ParsedFile, type SourceFile } from './engine.js';
import { COMMENT_RULE, type Finding, findingAt, LIMIT_RULE, SYNTAX_RULE } from './finding.js';
import { attachEdits, type Chooser, type FixResult, fixUntilStable } from './fixer.js';
import type { Focus } from './focus.js';
import { keepProven, meansTheSame, propose } from './proofs.js';
import { NO_REPOSITORY } from './rule.js';
import { isStackOverflow } from './rule-crash.js';
import { type RunOptions, runRules } from './run-rules.js';
import { apparentExemption, ignoresFile, openingExemption } from './skipping.js';

export interface LintOptions extends Omit<RunOptions, 'withFixes'> {
  /** Gives findings their `edits`. */
  readonly prove?: boolean;
}

export interface LintResult {
  /** Sorted by place. */
  readonly findings: readonly Finding[];
  /** The comments that silence findings or change options. */
  readonly suppressions: readonly Span[];
  /** The file asks not to be checked. */
  readonly skipped: boolean;
}

const exempted = (mark: Span): LintResult => ({
  findings: [],
  suppressions: [{ start: mark.start, end: mark.end }],
  skipped: true,
});

/** A comment silences nothing if all its names are mistyped. */
function suppressionsAmong(directives: readonly Directive[], findings: readonly Finding[]): Span[] {
  if (directives.length === 0) return [];
  const typos = findings.filter(({ rule }) => rule === COMMENT_RULE);
  const typosIn = ({ line }: Directive): number => typos.filter((typo) => typo.line === line).length;
  return directives
    .filter((directive) => directive.verb !== 'enable' && typosIn(directive) < Math.max(1, namesIn(directive).length))
    .map(({ start, end }) => ({ start, end }));
}

/** Checks and fixes files under one rule set. */
export class Linter {
  private kept?: { readonly file: SourceFile; parsed?: ParsedFile };

  constructor(private readonly engine: Engine) {}

  /** A linter for several questions about one file, which it parses only once. */
  keeping(file: SourceFile): Linter {
    const linter = new Linter(this.engine);
    linter.kept = { file };
    return linter;
  }

  /** Of the file that it keeps, once that is parsed. */
  get keptDocument(): Document | undefined {
    return this.kept?.parsed?.own;
  }

  lint(file: SourceFile, options: LintOptions = {}): LintResult {
    return this.read<LintResult>(
      file,
      (result) => result,
      (parsed, directives) => {
        const found = runRules(parsed, directives, { ...options, withFixes: options.prove ?? false });
        if (options.prove) keepProven(parsed, propose(found, file)).forEach(attachEdits);
        const findings = found.map(({ finding }) => finding);
        return { findings, suppressions: suppressionsAmong(directives, findings), skipped: false };
      },
    );
  }

  fix(file: SourceFile, choose?: Chooser, focus?: Focus): FixResult {
    return this.read<FixResult>(
      file,
      ({ findings }) => ({ source: file.source, fixed: 0, remaining: findings }),
      (parsed) => fixUntilStable(parsed, choose, focus),
    );
  }

  /** Whether two texts of a file differ only as the fixes of these rules may make them differ. */
  sameMeaning(path: string, before: Source, after: Source): boolean {
    const { layers } = this.engine;
    const kept = this.kept?.file;
    const allowedIn = (layer: number): AllowedChange[] =>
      layers[layer].rules.flatMap(({ rule }) => rule.fixMayChange ?? []);
    return this.read(
      kept?.path === path && kept.source === before ? kept : { path, source: before, repository: NO_REPOSITORY },
      () => before.text === after.text,
      (old) => {
        const fixed = old.withText(after.text);
        if (!fixed) return false;
        if (meansTheSame(old, fixed, 0, allowedIn(0))) return true;
        return layers.some(
          ({ name }, layer) =>
            layer > 0 && name !== 'text' && meansTheSame(old, fixed, layer, [...allowedIn(0), ...allowedIn(layer)]),
        );
      },
    );
  }

  private parse(file: SourceFile): ParsedFile {
    if (this.kept?.file !== file) return new ParsedFile(this.engine, file);
    return (this.kept.parsed ??= new ParsedFile(this.engine, file));
  }

  private read<Result>(
    file: SourceFile,
    unread: (result: LintResult) => Result,
    work: (parsed: ParsedFile, directives: readonly Directive[]) => Result,
  ): Result {
    const opening = openingExemption(file.source, this.engine.obeysForeignComments);
    if (opening) return unread(exempted(opening));
    try {
      const parsed = this.parse(file);
      const directives = findDirectives(parsed);
      const mark = directives.find(ignoresFile);
      return mark ? unread(exempted(mark)) : work(parsed, directives);
    } catch (error) {
      const finding = faultFinding(file.source, error);
      const mark = apparentExemption(file.source);
      return unread(mark ? exempted(mark) : { findings: [finding], suppressions: [], skipped: false });
    }
  }
}

export function limitFinding(source: Source, reason: string): Finding {
  const message = `${reason} It was not checked. To skip it, open it with a \`linephant:ignoreFile\` comment.`;
  return findingAt(source, { start: 0, end: 0 }, LIMIT_RULE, 'error', message);
}

function faultFinding(source: Source, error: unknown): Finding {
  if (error instanceof SyntaxFault) return findingAt(source, error.span, SYNTAX_RULE, 'error', error.message);
  if (error instanceof LimitFault) return limitFinding(source, error.message);
  if (isStackOverflow(error)) return limitFinding(source, 'The file is nested too deep.');
  throw error;
}
