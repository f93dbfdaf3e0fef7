import type { Edit } from '../text/edits.js';
import type { AllowedChange } from '../text/language.js';
import type { Source, Span } from '../text/source.js';
import type { Languages } from './languages.js';
import type { Fault, Message, Messages } from './messages.js';
import type { OptionTable, OptionValues } from './options.js';
import type { LanguageName } from './rule-set.js';

/** What rules may know of the files around the one that they check. Plain data, so that it can cross threads. */
export interface Repository {
  /** Empty unless a rule asks for `paths`. */
  readonly paths: ReadonlySet<string>;
  /** The text of the files that rules ask for, where they exist. */
  readonly files: ReadonlyMap<string, string>;
  /** For a rule that `compares`: by each key that several files have, the first few of them. Their text is in `files`. */
  readonly sharers?: ReadonlyMap<string, readonly string[]>;
}

export const NO_REPOSITORY: Repository = { paths: new Set(), files: new Map() };

/** A rule does no I/O. It declares what it needs, and that is fetched beforehand. */
export interface Needs {
  /** `named` may give only the files whose name is a word of the code, and gives none unless one of `files` exists. */
  readonly paths?: true | 'named';
  /** Files that follow from the path of the checked one, such as each composer.json above it. */
  files?(path: string): readonly string[];
  /** Files that the code names. The text is not parsed yet; asking for too many does no harm. */
  namedFiles?(path: string, text: string): readonly string[];
  readonly compares?: FileKeys;
}

/** Finds the files that have something in common, such as the name of a class, among those that the rule is on for. */
export interface FileKeys {
  /** The text is not parsed yet, so the rule has to confirm a match. */
  keysIn(text: string): readonly string[];
  /** How well the path suits the key. A file that is not being checked is read only if this is above 0. */
  fit(path: string, key: string): number;
  /** Equal for each path and key that fit, so that not all pairs have to be tried. */
  groupOfPath(path: string): string;
  groupOfKey(key: string): string;
}

export interface ReportDetails<Place = never> {
  /** Keep it narrow: a review reports what touches a changed line, and comments on all the lines of the place. */
  readonly at: Span | Place;
  /** Where other rules report this fault, if they start elsewhere. See `sameFaultAs`. */
  readonly sameFaultAt?: Span | Place;
  /** Called only when a fix is wanted. The engine offers it only if it can prove that the meaning stays. */
  readonly fix?: () => Edit | readonly Edit[] | undefined;
  /** Never more than a warning. */
  readonly advisory?: boolean;
}

/** Code that only reads picks the fields that it needs. Code that reports for several rules names the messages that it needs. */
export interface Context<
  Name extends keyof Languages,
  Options = unknown,
  Table extends Messages = Record<never, never>,
  Prepared = unknown,
> {
  readonly document: Languages[Name]['document'];
  readonly source: Source;
  /** From the root of the repository, with `/`. */
  readonly path: string;
  readonly options: Options;
  /** The oldest PHP to run on, as major * 100 + minor. A fix uses no newer syntax. */
  readonly phpVersion: number;
  /** How many columns a tab spans; 0 where the preset does not say. */
  readonly tabWidth: number;
  readonly repository: Repository;
  readonly prepared: Prepared;
  /** Whether a `disable` comment covers this rule on a line. Only for a finding whose cause is not where it is shown. */
  readonly isDisabledAt: (line: number) => boolean;
  readonly report: (report: Fault<Table> & ReportDetails<Languages[Name]['place']>) => void;
  /** For a fault of the file's name or place. A review reports it when the file is added or renamed. */
  readonly reportFile: (report: Fault<Table> & Pick<ReportDetails, 'advisory'>) => void;
}

/** Shown in the docs and run by the tests. Where the rule has a fix, it turns `bad` into `good`. */
export interface Example<Options = Record<string, unknown>> {
  readonly bad: string;
  readonly good: string;
  readonly options?: Partial<Options>;
  readonly path?: string;
  /** For a rule that serves every language: the example's, if not PHP. */
  readonly language?: LanguageName;
  /** How `bad` is saved, for a rule about encodings. */
  readonly badEncoding?: Source['encoding'];
  /** For a rule about the file's name. */
  readonly goodPath?: string;
  readonly files?: Readonly<Record<string, string>>;
  readonly goodFiles?: Readonly<Record<string, string>>;
}

export interface RuleDefinition<
  Name extends keyof Languages,
  Options extends OptionTable,
  Table extends Messages,
  Prepared,
> {
  /** The name of its file too. It says what is checked, never for which guide. */
  readonly name: string;
  /** One sentence on what it requires, one on why, then any on what it leaves alone. */
  readonly description: string;
  readonly language: Name;
  readonly options?: Options;
  readonly messages: Table;
  readonly example: Example<OptionValues<NoInfer<Options>>>;
  /** It goes by word lists or by what code seems to be for, and so is never more than a warning. */
  readonly heuristic?: boolean;
  /** Its messages name a folder, and a report keeps only the first finding with each message. */
  readonly aboutFolder?: boolean;
  /** What its fixes may change beyond layout. The proof lets no other rule change that. */
  readonly fixMayChange?: readonly AllowedChange[];
  readonly needs?: Needs;
  /** By message id, the rules that may report the same fault. Reports with the same start are merged. */
  readonly sameFaultAs?: { readonly [Id in keyof NoInfer<Table>]?: readonly string[] };
  /** In the markup of a PHP file: by PHP rule that it would clash with, the options that it takes over, or `off`. */
  readonly conflictsWith?: Readonly<
    Record<string, (theirs: Readonly<Record<string, unknown>>) => Readonly<Record<string, unknown>> | 'off'>
  >;
  /** Loads a parser or a large table, once and only where the rule is on. */
  prepare?(): Promise<Prepared>;
  /** Called once for each file. */
  create(context: Context<Name, OptionValues<Options>, NoInfer<Table>, Prepared>): Languages[Name]['visitor'];
}

/** A rule as the engine sees it, whatever its language, options and messages. */
export type Rule = RuleDefinition<keyof Languages, OptionTable, Readonly<Record<string, Message<unknown>>>, unknown>;

declare const TYPES: unique symbol;

/** A rule that carries the types of its options and messages, for the code that maps it to another linter. */
export type TypedRule<Options, Table extends Messages> = Rule & {
  readonly [TYPES]?: { readonly options: Options; readonly messages: Table };
};

export function defineRule<
  Name extends keyof Languages,
  Table extends Messages,
  Options extends OptionTable = Record<never, never>,
  Prepared = undefined,
>(definition: RuleDefinition<Name, Options, Table, Prepared>): TypedRule<OptionValues<Options>, Table> {
  return definition as unknown as Rule;
}
