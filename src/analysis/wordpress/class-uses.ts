import { type NameUse, type PhpFile, Token } from '../../rule-api.js';

export interface ClassUse {
  /** The full name, in the letter case of the code. */
  readonly name: string;
  /** It comes right after `new`, `extends` or `implements`, or before `::`. Types and `instanceof` load no class. */
  readonly isDirect: boolean;
  /** It would mean another class without the import. */
  readonly needsImport: boolean;
}

const LOADING_KEYWORDS = [Token.New, Token.Extends, Token.Implements];

export function classUseOf({ names, tokens }: PhpFile, node: NameUse): ClassUse {
  const name = names.resolve(node);
  return {
    name,
    isDirect:
      LOADING_KEYWORDS.includes(tokens.kind(tokens.previous(node.first))) ||
      tokens.kind(tokens.next(node.last)) === Token.DoubleColon,
    needsImport: !!names.importFor(node) && (names.scopeAt(node.first).namespace !== '' || name !== node.name),
  };
}
