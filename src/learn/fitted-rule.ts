import { PRESETS, RULES } from '../lint/catalog.js';
import { defaultsOf, type OptionTable } from '../lint/options.js';
import type { StatedRule } from './stated-style.js';
import { CLEAN, type Score, type Trials } from './trials.js';
import { looserValuesOf, stylesOf } from './variants.js';

type Options = Readonly<Record<string, unknown>>;

interface Outcome {
  readonly options: Options;
  readonly score: Score;
}

/** The code plainly follows a style when another would give this many times the findings. */
const PLAINLY = 6;
/** A style is taken up only with this many places to show for it, and one in fifty at most against it. */
const LEAST_EVIDENCE = 20;
const MOST_DISSENT = 0.02;

/** One rule, as its options are fitted to a sample. */
export class FittedRule {
  /** Those that differ from the preset's. */
  options: Options = {};
  /** In the files that options are tried on. */
  score: Score;
  /** In the whole project, with the options that it had then. */
  counted = CLEAN;
  isOff = false;
  /** How many places speak for the styles that were taken up where the preset asks for none. */
  evidence = 0;
  /** The file that some of its options come from. */
  statedIn: string | undefined;
  private table: OptionTable;
  /** The findings under the style that the code follows least. */
  private contrary: number;
  private scoreWhenCounted = CLEAN;
  /** How many times larger the project is than the files tried. */
  private scale = 1;

  constructor(
    readonly name: string,
    private readonly preset: string,
    /** Undefined if the preset lacks the rule. */
    readonly presetOptions: Options | undefined,
    presetScore: Score,
    private trials: Trials,
  ) {
    // A changed option would make a rule report more than the fixers that it stands in for. It stays, or is off.
    const standsForFixers = presetOptions && PRESETS.get(preset)!.pintPreset;
    this.table = standsForFixers ? {} : (RULES.get(name)!.options ?? {});
    this.score = presetScore;
    this.contrary = presetScore.findings;
  }

  get isPlainlyFollowed(): boolean {
    return this.contrary >= this.score.findings * PLAINLY;
  }

  /** More of the code is in the rule's style than in another that it knows. */
  get hasMajority(): boolean {
    return this.contrary >= this.score.findings * 2;
  }

  /** The findings to be expected in the whole project. */
  get expected(): number {
    if (this.isOff) return 0;
    const [then, now] = [this.scoreWhenCounted.findings, this.score.findings];
    return now < then ? (this.counted.findings * now) / then : this.counted.findings + (now - then) * this.scale;
  }

  /** From here on it is tried on other files, which stand for a project with this count. */
  async calibrate(trials: Trials, counted: Score, scale: number): Promise<void> {
    if (this.score.findings > 0 && trials.files.length < this.trials.files.length) {
      this.score = await trials.score(this.preset, this.name, this.options);
    }
    this.trials = trials;
    this.counted = counted;
    this.scoreWhenCounted = this.score;
    this.scale = scale;
  }

  /** Takes options that the team has stated, and tries no other values for them. */
  async pin({ options, file }: StatedRule): Promise<void> {
    this.accept({ options, score: await this.trials.score(this.preset, this.name, options) });
    this.table = Object.fromEntries(Object.entries(this.table).filter(([name]) => !(name in options)));
    this.statedIn = file;
  }

  /** Gives each option the style that most of the code has, the weightiest option first. */
  async chooseStyles(): Promise<void> {
    const open = new Set(Object.keys(this.table).filter((name) => this.hasOpinion(name)));
    while (this.score.findings > 0) {
      const outcomes: Outcome[] = [];
      for (const name of open) outcomes.push(...(await this.attempt(name, stylesOf(this.table[name]))));
      this.contrary = Math.max(this.contrary, ...outcomes.map(({ score }) => score.findings));
      const best = nearBest(outcomes.filter((outcome) => this.isClearlyBetter(outcome)));
      if (!best) return;
      this.accept(best);
      const [[name, value]] = Object.entries(best.options);
      open.delete(name);
      const exactWith = this.table[name].hints?.exactWith;
      if (exactWith && value === 0) await this.tighten(exactWith);
    }
  }

  /** Asks for less, if that takes away this share of the findings. A plainly followed style is given up only if forced. */
  async concede(share: number, forced: boolean): Promise<boolean> {
    if (this.score.findings === 0) return false;
    const outcomes: Outcome[] = [];
    for (const [name, option] of Object.entries(this.table)) {
      for (const outcome of await this.attempt(name, looserValuesOf(option, this.valueOf(name)))) {
        if (outcome.score.findings > this.score.findings * (1 - share)) continue;
        if (forced || !(await this.standsOut(name, outcome.score))) outcomes.push(outcome);
      }
    }
    const best = nearBest(outcomes);
    if (best) this.accept(best);
    return best !== undefined;
  }

  /** Sets an option on which the preset is silent, if nearly all of the code agrees and the findings fit the room. */
  async takeUpStyle(name: string, room: number): Promise<void> {
    if (this.isOff || !this.table[name] || (this.presetOptions && this.hasOpinion(name))) return;
    const outcomes = await this.attempt(name, stylesOf(this.table[name]), true);
    const added = outcomes.map(({ score }) => score.findings - this.score.findings);
    const [least, most] = [Math.min(...added), Math.max(...added)];
    if (most < LEAST_EVIDENCE || least > this.bearable(most, room)) return;
    // One-word names fit camelCase and snake_case alike, which tells nothing. All lower case is just a narrower style.
    const rivals = outcomes.filter(
      ({ options }, index) => added[index] < least + LEAST_EVIDENCE / 4 && options[name] !== 'lowercase',
    );
    if (rivals.length !== 1) return;
    this.accept(rivals[0]);
    this.evidence += Math.round((most - least) * this.scale);
  }

  /** Turns on a rule that the preset lacks, if its findings are few among the places that it checks and fit the room. */
  async takeUp(places: number, room: number): Promise<void> {
    if (this.presetOptions || places < LEAST_EVIDENCE) return;
    const score = await this.trials.score(this.preset, this.name, {});
    if (score.findings > this.bearable(places, room)) return;
    this.score = score;
    this.evidence = Math.round(places * this.scale);
  }

  turnOff(): void {
    this.isOff = true;
    this.score = CLEAN;
  }

  private isClearlyBetter({ options, score }: Outcome): boolean {
    const share = score.findings / this.score.findings;
    const switchBelow = this.table[Object.keys(options)[0]].hints?.switchBelow;
    if (switchBelow !== undefined) return share <= switchBelow;
    return share <= 0.5 || (share <= 0.9 && this.score.findings - score.findings >= LEAST_EVIDENCE);
  }

  private bearable(places: number, room: number): number {
    return Math.min(places * MOST_DISSENT, Math.max(room, 0) / this.scale);
  }

  private async tighten(flag: string): Promise<void> {
    const [stricter] = await this.attempt(flag, [true]);
    if (stricter && stricter.score.findings * PLAINLY <= this.contrary) this.accept(stricter);
  }

  /** Whether far fewer places go against the option's present style than against another. */
  private async standsOut(name: string, without: Score): Promise<boolean> {
    const others = await this.attempt(name, stylesOf(this.table[name]));
    const against = this.score.findings - without.findings;
    return others.some(({ score }) => score.findings - without.findings >= against * PLAINLY);
  }

  private async attempt(name: string, values: readonly unknown[], presentToo: boolean = false): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const value of values.filter((each) => presentToo || each !== this.valueOf(name))) {
      const options = { [name]: value };
      outcomes.push({
        options,
        score: await this.trials.score(this.preset, this.name, { ...this.options, ...options }),
      });
    }
    return outcomes;
  }

  private accept({ options, score }: Outcome): void {
    this.options = { ...this.options, ...options };
    this.score = score;
  }

  private hasOpinion(name: string): boolean {
    return this.valueOf(name) !== this.table[name].hints?.noOpinion;
  }

  private valueOf(name: string): unknown {
    return { ...defaultsOf(this.table), ...this.presetOptions, ...this.options }[name];
  }
}

/** The first that is about as good as the best, since stricter and more usual values come first. */
function nearBest(outcomes: readonly Outcome[]): Outcome | undefined {
  const fewest = Math.min(...outcomes.map(({ score }) => score.findings));
  return outcomes.find(({ score }) => score.findings <= fewest * 1.1 + 1);
}
