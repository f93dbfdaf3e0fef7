import { countAtMost } from '../text/source.js';
import { type Directive, namesIn } from './directives.js';
import type { Vocabulary } from './vocabulary.js';

/** From its line on, the rules or codes that it names are silent or speak again. No names means all. */
interface Switch {
  readonly line: number;
  readonly silences: boolean;
  readonly names: readonly string[];
}

/** PHP_CodeSniffer passes over the line of a lone `disable`, of an `enable` that follows one, and of a `set` without tags. */
function hidesOwnLine({ tool, verb, standsAlone, fillsLine }: Directive, followsDisable: boolean): boolean {
  if (tool !== 'phpcs') return false;
  return verb === 'set' ? fillsLine : standsAlone && (verb === 'disable' || (verb === 'enable' && followsDisable));
}

/** What a file's `ignore`, `disable` and `enable` comments silence. */
export class Suppression {
  private readonly ignored = new Map<number, string[][]>();
  /** No sniff speaks on these lines, so a report there counts as one without a code. */
  readonly linesWithoutCodes = new Set<number>();
  private readonly switches: Switch[] = [];
  private readonly firstSwitchLine: number;
  private readonly switchesBySubject = new Map<string, { lines: number[]; switches: Switch[] }>();

  constructor(
    directives: readonly Directive[],
    private readonly vocabulary: Vocabulary,
  ) {
    let followsDisable = false;
    for (const directive of directives) {
      const { verb, line, standsAlone } = directive;
      const names = namesIn(directive);
      if (hidesOwnLine(directive, followsDisable)) this.linesWithoutCodes.add(line);
      followsDisable ||= verb === 'disable';
      if (verb === 'ignore') {
        // As in PHP_CodeSniffer, nothing is said of a line that holds only this comment.
        if (standsAlone) this.ignore(line, []);
        this.ignore(standsAlone ? line + 1 : line, names);
      } else if (verb === 'disable' || verb === 'enable') {
        this.switches.push({
          line: verb === 'enable' && standsAlone ? line + 1 : line,
          silences: verb === 'disable',
          names,
        });
      }
    }
    this.firstSwitchLine = this.switches.reduce((first, { line }) => Math.min(first, line), Infinity);
  }

  /** The codes that still speak on a line; null where the whole finding is silenced. */
  remaining(rule: string, codes: readonly string[], line: number): readonly string[] | null {
    if (!this.ignored.has(line) && !this.followsSwitch(line)) return codes;
    if (codes.length === 0) return this.silences(rule, '', line) ? null : codes;
    const left = codes.filter((code) => !this.silences(rule, code, line));
    return left.length > 0 ? left : null;
  }

  /** By `disable` and `enable` alone. The code may be empty. */
  disables(rule: string, code: string, line: number): boolean {
    if (!this.followsSwitch(line)) return false;
    const subject = `${rule} ${code}`;
    let relevant = this.switchesBySubject.get(subject);
    if (!relevant) {
      const switches = this.switches.filter(({ names }) => this.concerns(names, rule, code));
      this.switchesBySubject.set(subject, (relevant = { switches, lines: switches.map((each) => each.line) }));
    }
    return relevant.switches[countAtMost(relevant.lines, line) - 1]?.silences ?? false;
  }

  private followsSwitch(line: number): boolean {
    return line >= this.firstSwitchLine;
  }

  private ignore(line: number, names: string[]): void {
    this.ignored.set(line, [...(this.ignored.get(line) ?? []), names]);
  }

  private silences(rule: string, code: string, line: number): boolean {
    return this.ignored.get(line)?.some((names) => this.concerns(names, rule, code)) || this.disables(rule, code, line);
  }

  /** A finding without a code answers to the sniffs of its rule, which is what its author would have written. */
  private concerns(names: readonly string[], rule: string, code: string): boolean {
    const covers = (name: string): boolean =>
      code === '' ? this.vocabulary.coversRule(name, rule) : this.vocabulary.coversCode(name, code);
    return names.length === 0 || names.some((name) => name === rule || covers(name));
  }
}
