import type { Severity } from '../../lint/finding.js';
import type { ForeignSettings } from '../../lint/rule-set.js';
import { goesBy, type Options, type RuleUse } from '../use.js';
import { covers } from './codes.js';
import type { Property, PropertyValue } from './property.js';

export { use } from '../use.js';
export { ANY_SPACE, LINE_BREAK, WRONG_SPACE } from '../gaps.js';
export { property } from './property.js';

type Properties = Readonly<Record<string, Property<unknown>>>;
type Mappings = RuleUse['mappings'];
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
  /** Whether the properties turn the warnings into errors, with the same codes. */
  makesErrors?(properties: Values<Table>): boolean;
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
  private knownMappings: Mappings | undefined;
  private knownCodes: ReadonlySet<string> | undefined;

  constructor(
    readonly name: string,
    private readonly definition: SniffDefinition<Properties>,
  ) {
    this.properties = definition.properties ?? {};
  }

  /** A value that is not of its property's type counts as the default. */
  uses(settings: ForeignSettings = {}): readonly RuleUse[] {
    if (Object.keys(settings).length === 0) return (this.usesByDefault ??= this.definition.uses(this.valuesOf({})));
    return this.definition.uses(this.valuesOf(settings as Settings));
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
    return (this.knownCodes ??= new Set(this.allMappings().map(({ code }) => this.fullCode(code))));
  }

  /** All that can be listed: those that we give, their names in version 4, and those that we do not check. */
  get codes(): string[] {
    const lasts = [
      ...this.allMappings().flatMap(({ newCode }) => newCode ?? []),
      ...(this.definition.otherCodes ?? []),
    ];
    return [...new Set([...this.checkedCodes, ...lasts.map((last) => this.fullCode(last))])];
  }

  /** Those whose severity is not that of the sniff. */
  get singledOutCodes(): string[] {
    if (!Array.isArray(this.definition.warnings)) return [];
    return this.codes.filter((code) => this.severityOf(code) !== this.severityOf(this.name));
  }

  /** Whether a four-part code is one of `checkedCodes`, or a variant of one. */
  checksCode(code: string): boolean {
    return this.checkedCodes.has(code) || this.mappingsFor(code).some(({ variants }) => variants);
  }

  hasCode(code: string): boolean {
    return this.checksCode(code) || this.codes.includes(code);
  }

  /** The codes that we give to the reports that have this one in version 4. None if it has not changed. */
  formerCodesOf(code: string): string[] {
    return this.mappingsFor(code)
      .filter(({ newCode }) => newCode === this.lastPartOf(code))
      .map((mapping) => this.fullCode(mapping.code));
  }

  /** The mappings that go by a four-part code. */
  mappingsFor(code: string, mappings: Mappings = this.allMappings()): Mappings {
    return covers(this.name, code) ? mappings.filter((each) => goesBy(each, this.lastPartOf(code))) : [];
  }

  /** Of one of its codes, or by the sniff's name of those codes that are not singled out. */
  severityOf(code: string, settings: ForeignSettings = {}): Severity {
    const { warnings = [] } = this.definition;
    if (this.definition.makesErrors?.(this.valuesOf(settings as Settings))) return 'error';
    return warnings === true || warnings.includes(this.lastPartOf(code)) ? 'warning' : 'error';
  }

  private fullCode(last: string): string {
    return `${this.name}.${last}`;
  }

  private lastPartOf(code: string): string {
    return code.slice(this.name.length + 1);
  }

  private allMappings(): Mappings {
    return (this.knownMappings ??= [{}, ...this.samples()]
      .flatMap((settings) => this.uses(settings))
      .flatMap(({ mappings }) => mappings));
  }

  private valuesOf(settings: Settings): Values<Properties> {
    const values = Object.entries(this.properties).map(([name, each]) => [
      name,
      (Object.hasOwn(settings, name) ? each.read(settings[name]) : undefined) ?? each.default,
    ]);
    return Object.fromEntries(values);
  }
}

export function defineSniff<Table extends Properties = Record<never, never>>(
  name: string,
  definition: SniffDefinition<Table>,
): Sniff {
  return new Sniff(name, definition);
}
