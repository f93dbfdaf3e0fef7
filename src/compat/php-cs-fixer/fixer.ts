import type { Messages } from '../../lint/messages.js';
import type { TypedRule } from '../../lint/rule.js';
import { type Mapping, type Options, type RuleUse, use as useWithCodes } from '../use.js';
import type { FixerSetup } from './setup.js';
import { KNOWN_FIXERS } from './tables/fixers.js';
import type { FixerOptions } from './tables/options.js';

export { ANY_SPACE, LINE_BREAK } from '../gaps.js';

export type FixerName = keyof FixerOptions;

/** The rest of the configuration. A fixer does not report what another one that is on would undo. */
export interface Others {
  readonly indent: string;
  readonly lineEnding: string;
  /** Undefined if that fixer is off. */
  optionsOf<Name extends FixerName>(name: Name): FixerOptions[Name] | undefined;
}

interface FixerDefinition<Given> {
  /** Under options that our rules cannot follow, the fixer is listed as unsupported and does not run. */
  supports?(options: Given): boolean;
  /** One use for each rule, the same rules under any options. A use without mappings does not run. */
  uses(options: Given, others: Others): readonly RuleUse[];
}

/** All that we know of one of PHP-CS-Fixer's fixers, beyond the generated tables. */
export class Fixer {
  constructor(
    readonly name: string,
    private readonly definition: FixerDefinition<Options>,
  ) {}

  supports(given: Options): boolean {
    return this.definition.supports?.(withDefaults(this.name, given)) ?? true;
  }

  uses(given: Options, { fixers, unfollowed, indent, lineEnding }: FixerSetup): readonly RuleUse[] {
    const optionsOf = (name: string): Options | undefined => {
      const options: Options | undefined = fixers[name] ?? unfollowed?.[name];
      return options && withDefaults(name, options);
    };
    return this.definition.uses(withDefaults(this.name, given), { indent, lineEnding, optionsOf } as Others);
  }
}

export function withDefaults(fixer: string, given: Options): Options {
  const defaults = Object.entries(KNOWN_FIXERS[fixer].options ?? {}).map(([name, each]) => [name, each.default]);
  return { ...Object.fromEntries(defaults), ...given };
}

export function defineFixer<Name extends FixerName>(
  name: Name,
  definition: FixerDefinition<FixerOptions[Name]>,
): Fixer {
  return new Fixer(name, definition as FixerDefinition<never>);
}

type WithoutCode<Each> = Each extends unknown ? Omit<Each, 'code'> : never;

/** As for a sniff, but a fixer has one name for all its reports. */
export function use<RuleOptions, Table extends Messages>(
  rule: TypedRule<RuleOptions, Table>,
  options: Partial<NoInfer<RuleOptions>>,
  reports: readonly WithoutCode<Mapping<NoInfer<Table>>>[],
): RuleUse {
  return useWithCodes(rule, options, reports.map((report) => ({ ...report, code: '' })) as unknown as Mapping<Table>[]);
}
