import type { Severity } from '../../lint/finding.js';
import type { ForeignSettings } from '../../lint/rule-set.js';
import type { Options, RuleUse } from '../use.js';
import type { Property, PropertyValue } from './property.js';

export { use } from '../use.js';
export { ANY_SPACE, LINE_BREAK, WRONG_SPACE } from '../gaps.js';
export { property } from './property.js';

type Properties = Readonly<Record<string, Property<unknown>>>;
type Values<Table extends Properties> = { readonly [Name in keyof Table]: Table[Name]['default'] };

/** A ruleset's values for a sniff's properties. */
export type Settings = Readonly<Record<string, PropertyValue>>;

export interface SniffDefinition<Table extends Properties> {
  /** Those that we follow. A ruleset that sets another is told so. */
  readonly properties?: Table;
  /** Settings for the tests, where a code comes up only if several properties are changed. */
  readonly combinedSamples?: readonly Settings[];
  /** The last parts of the codes that are warnings, or `true` for all. The others are errors. */
  readonly warnings?: readonly string[] | true;
  /** A switch that turns the warnings into errors, and leaves their codes as they are. */
  readonly errorsWith?: string;
  /** The last parts of the sniff's codes that no rule gives. They are listed so as not to be taken for typos. */
  readonly otherCodes?: readonly string[];
  /** One use for each rule, the same rules under any properties. A use without mappings does not run. */
  uses(properties: Values<Table>): readonly RuleUse[];
  /** Where a property chooses the code: the settings that a rule's options amount to, if it was turned on by name. */
  settingsFor?(options: Options): Settings;
}

/** All that we know of one of PHP_CodeSniffer's sniffs. */
export class Sniff {
  readonly properties: Properties;
  private usesByDefault: readonly RuleUse[] | undefined;
  private usesBySamples: readonly RuleUse[] | undefined;
  private knownCodes: ReadonlySet<string> | undefined;

  constructor(
    readonly name: string,
    private readonly definition: SniffDefinition<Properties>,
  ) {
    this.properties = definition.properties ?? {};
  }

  /** A value that is not of its property's type counts as the default. */
  uses(settings: ForeignSettings = {}): readonly RuleUse[] {
    if (Object.keys(settings).length === 0) return (this.usesByDefault ??= this.usesUnder({}));
    return this.usesUnder(settings as Settings);
  }

  get rules(): string[] {
    return this.uses().map(({ rule }) => rule);
  }

  useOf(rule: string, settings?: ForeignSettings): RuleUse | undefined {
    return this.uses(settings).find((use) => use.rule === rule);
  }

  settingsFor(options: Options): Settings | undefined {
    return this.definition.settingsFor?.(options);
  }

  has(property: string): boolean {
    return Object.hasOwn(this.properties, property);
  }

  /** Each changes one property, to a value that we can follow. */
  samples(): Settings[] {
    return Object.entries(this.properties).flatMap(([name, each]) =>
      each.samples.filter((value) => each.supports?.(each.read(value)) ?? true).map((value) => ({ [name]: value })),
    );
  }

  get combinedSamples(): readonly Settings[] {
    return this.definition.combinedSamples ?? [];
  }

  /** The four-part codes that our rules give, under one setting or another. */
  get checkedCodes(): ReadonlySet<string> {
    return (this.knownCodes ??= new Set(this.allUses().flatMap((use) => this.codesOf(use))));
  }

  get codes(): string[] {
    const given = new Set([...this.checkedCodes, ...this.allUses().flatMap((use) => this.newCodesOf(use))]);
    return [...given, ...(this.definition.otherCodes ?? []).map((last) => `${this.name}.${last}`)];
  }

  /** Whether a four-part code is one of `checkedCodes`, or of a family. */
  checksCode(code: string): boolean {
    return this.checkedCodes.has(code) || this.uses().some((use) => this.isOfFamily(use, code));
  }

  hasCode(code: string): boolean {
    return this.checksCode(code) || this.codes.includes(code);
  }

  isOfFamily({ mappings }: RuleUse, code: string): boolean {
    const last = code.slice(this.name.length + 1);
    return code === `${this.name}.${last}` && mappings.some(({ family }) => family?.pattern.test(last));
  }

  codesOf({ mappings }: RuleUse): string[] {
    return mappings.map(({ code }) => `${this.name}.${code}`);
  }

  newCodesOf({ mappings }: RuleUse): string[] {
    return mappings.flatMap(({ newCode }) => (newCode ? `${this.name}.${newCode}` : []));
  }

  /** The codes that we give to the reports that have this one in version 4. None if it has not changed. */
  formerCodesOf(code: string): string[] {
    const mappings = this.allUses().flatMap((use) => use.mappings);
    return mappings.flatMap((each) =>
      each.newCode && code === `${this.name}.${each.newCode}` ? `${this.name}.${each.code}` : [],
    );
  }

  /** Of one of its codes, or by the sniff's name of those codes that are not singled out. */
  severityOf(code: string, settings: ForeignSettings = {}): Severity {
    const { warnings = [], errorsWith } = this.definition;
    if (errorsWith && this.properties[errorsWith].read((settings as Settings)[errorsWith] ?? '')) return 'error';
    return warnings === true || warnings.includes(code.slice(this.name.length + 1)) ? 'warning' : 'error';
  }

  private allUses(): readonly RuleUse[] {
    return (this.usesBySamples ??= [{}, ...this.samples()].flatMap((settings) => this.uses(settings)));
  }

  private usesUnder(settings: Settings): readonly RuleUse[] {
    const values = Object.entries(this.properties).map(([name, each]) => [
      name,
      (Object.hasOwn(settings, name) ? each.read(settings[name]) : undefined) ?? each.default,
    ]);
    return this.definition.uses(Object.fromEntries(values));
  }
}

export function defineSniff<Table extends Properties = Record<never, never>>(
  name: string,
  definition: SniffDefinition<Table>,
): Sniff {
  return new Sniff(name, definition);
}
