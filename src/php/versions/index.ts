import type { PhpFile } from '../php-file.js';
import { accessSyntax } from './access.js';
import { declarationSyntax } from './declarations.js';
import type { Detectors, Found } from './detectors.js';
import { expressionSyntax } from './expressions.js';
import { literalSyntax } from './literals.js';

export type { Found } from './detectors.js';

/** Node listeners that report each use of syntax that some PHP version lacks. No two parts listen to one kind of node. */
export function versionedSyntax({ tokens }: PhpFile, found: Found): Detectors {
  return {
    ...literalSyntax(tokens, found),
    ...accessSyntax(tokens, found),
    ...expressionSyntax(tokens, found),
    ...declarationSyntax(tokens, found),
  };
}
