import type { NodeOf, PhpFile } from '../rule-api.js';

export interface StrictDeclaration {
  readonly statement: NodeOf<'declare'>;
  readonly directive: NodeOf<'constant'>;
}

/** PHP takes `strict_types` only among the `declare` statements that open a file. */
export function strictDeclarationOf({ program }: PhpFile): StrictDeclaration | undefined {
  for (const statement of program.statements) {
    if (statement.kind !== 'declare') break;
    const directive = statement.directives.find(({ name }) => name.name.toLowerCase() === 'strict_types');
    if (directive) return { statement, directive };
  }
  return undefined;
}
