import { type Node, type NodeOf, type PhpFile, shared, Token } from '../../rule-api.js';
import { calledFunction } from '../calls.js';

/** Versions are major * 100 + minor, and 0 where there is none or it is not known. */
export interface BuiltIn {
  readonly name: string;
  readonly extension: string;
  readonly since: number;
  readonly deprecated: number;
  readonly removed: number;
  /** Positions from 0. `+` stands for all later ones too, and `?` for one that also takes a value. */
  readonly references: readonly string[];
}

export interface BuiltIns {
  readonly functions: ReadonlyMap<string, BuiltIn>;
  readonly constants: ReadonlyMap<string, BuiltIn>;
}

function readTable(table: string): Map<string, BuiltIn> {
  const entries = new Map<string, BuiltIn>();
  for (const line of table.split('\n')) {
    const [extension, since, deprecated, removed, positions, ...names] = line.split(' ');
    const references = positions === '-' ? [] : positions.split(',');
    for (const name of names) {
      entries.set(name, { name, extension, since: +since, deprecated: +deprecated, removed: +removed, references });
    }
  }
  return entries;
}

let loaded: Promise<BuiltIns> | undefined;

/** A table is read when it is first asked, which for most files it never is. */
export function loadBuiltIns(): Promise<BuiltIns> {
  return (loaded ??= import('./php-tables.js').then(({ FUNCTIONS, CONSTANTS }) => {
    let functions: BuiltIns['functions'] | undefined;
    let constants: BuiltIns['constants'] | undefined;
    return {
      get functions(): BuiltIns['functions'] {
        return (functions ??= readTable(FUNCTIONS));
      },
      get constants(): BuiltIns['constants'] {
        return (constants ??= readTable(CONSTANTS));
      },
    };
  }));
}

export function builtInCalled({ functions }: BuiltIns, php: PhpFile, node: Node | null): BuiltIn | undefined {
  return functions.get(calledFunction(php, node));
}

/** The entry of `references` that covers an argument. */
export function referenceFor({ references }: BuiltIn, position: number): string | undefined {
  return references.find((entry) => (entry.includes('+') ? position >= parseInt(entry) : position === parseInt(entry)));
}

/** The functions that a file declares, by name in lower case: its own, and its stand-ins for those that PHP lacks. */
export const declaredFunctions = shared((php: PhpFile) => {
  const found = new Map<string, NodeOf<'function'>>();
  for (const keyword of php.tokens.ofKind(Token.Function)) {
    const owner = php.ownerOf(keyword);
    if (owner.kind === 'function') found.set(owner.name.name.toLowerCase(), owner);
  }
  return found;
});

export const versionName = (version: number): string => `${Math.floor(version / 100)}.${version % 100}`;

/** From the text of an option such as `4.3`; undefined where it is empty. */
export function versionFrom(text: string): number | undefined {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(text) ?? [];
  return major ? Number(major) * 100 + Number(minor) : undefined;
}
