import { Finder } from '../finder.js';
import { DEFAULT_WHITESPACE } from '../setup.js';
import { repositoryPath } from './paths.js';
import { asArray, asBoolean, asText, type Budget, itemsOf, type PhpArray, type Unknown } from './values.js';
import { type Value, WrongValue } from './values.js';

/** An instance of one of the two classes that a configuration is made of. */
export abstract class KnownObject {
  /** Set once something that we could not follow may have changed it. */
  unknown: Unknown | undefined;

  /** Whether a method has no bearing on what is checked. It is given in lower case. */
  abstract passesOver(method: string): boolean;

  /** Throws for a method or an argument that it cannot follow. */
  abstract call(method: string, argument: Value): Value;
}

const FINDER_FILTERS = new Map(
  (['exclude', 'name', 'notName', 'path', 'notPath', 'depth'] as const).map((name) => [name.toLowerCase(), name]),
);
/** Each pattern is tried on every file. */
const COST_OF_PATTERN = 2000;

export class FinderObject extends KnownObject {
  readonly finder: Finder;

  constructor(
    private readonly home: string,
    private readonly budget: Budget,
  ) {
    super();
    this.finder = new Finder(home);
  }

  passesOver(method: string): boolean {
    return /^(?:files|followlinks|ignoreunreadabledirs|ignorevcs|ignorevcsignored|reversesorting|sort\w*)$/.test(
      method,
    );
  }

  call(method: string, argument: Value): Value {
    const filter = FINDER_FILTERS.get(method);
    for (const item of itemsOf(argument)) {
      this.budget.spend(COST_OF_PATTERN);
      this.budget.spendOn(item);
      if (filter) this.finder[filter](asText(item));
      else if (method === 'in') this.finder.in(repositoryPath(asText(item), this.home));
      else if (method === 'append') this.append(item);
      else if (method === 'ignoredotfiles') this.finder.ignoresDotFiles = asBoolean(item);
      else throw new WrongValue();
    }
    return this;
  }

  private append(item: Value): void {
    if (!(item instanceof FinderObject)) return this.finder.append(repositoryPath(asText(item), this.home));
    if (item.unknown) throw item.unknown;
    this.finder.append(item.finder);
  }
}

const PASSED_OVER = new Set(
  [
    'registerCustomFixers',
    'registerCustomRuleSets',
    'setCacheFile',
    'setFormat',
    'setHideProgress',
    'setParallelConfig',
    'setPhpExecutable',
    'setUnsupportedPhpVersionAllowed',
    'setUsingCache',
  ].map((name) => name.toLowerCase()),
);

export class FixerConfig extends KnownObject {
  rules: PhpArray = new Map([['@PSR12', true]]);
  allowsRisky = false;
  indent = DEFAULT_WHITESPACE.indent;
  lineEnding = DEFAULT_WHITESPACE.lineEnding;

  constructor(public finder: FinderObject) {
    super();
  }

  passesOver(method: string): boolean {
    return PASSED_OVER.has(method);
  }

  call(method: string, argument: Value): Value {
    if (method === 'getfinder') return this.finder;
    if (method === 'getrules') return this.unknown ?? this.rules;
    if (method === 'setrules') this.rules = asArray(argument);
    else if (method === 'setriskyallowed') this.allowsRisky = asBoolean(argument);
    else if (method === 'setindent') this.indent = oneOf(['  ', '    ', '\t'], argument);
    else if (method === 'setlineending') this.lineEnding = oneOf(['\n', '\r\n'], argument);
    else if (method === 'setfinder') this.finder = asFinder(argument);
    else throw new WrongValue();
    return this;
  }
}

function oneOf(allowed: readonly string[], value: Value): string {
  if (!allowed.includes(asText(value))) throw new WrongValue();
  return asText(value);
}

function asFinder(value: Value): FinderObject {
  if (value instanceof FinderObject) return value;
  throw value instanceof Error ? value : new WrongValue();
}

/** Undefined for any other class. */
export function construct(className: string, home: string, budget: Budget): FixerConfig | FinderObject | undefined {
  const name = className.toLowerCase();
  if (name === 'phpcsfixer\\config') return new FixerConfig(new FinderObject(home, budget));
  if (name === 'phpcsfixer\\finder') return new FinderObject(home, budget);
  if (name !== 'symfony\\component\\finder\\finder') return undefined;
  const plain = new FinderObject(home, budget);
  plain.finder.forgetDefaultName();
  return plain;
}
