import Parser from 'php-parser/src/parser.js';
import type { NodeOf, Statement } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { ADAPTERS, withoutCloseTags } from './adapters.js';
import { readMembers } from './declarations.js';
import { readArgumentsIfAny, readName, readVariable } from './operands.js';
import { readExpression } from './operators.js';
import { Reader } from './reader.js';
import { readInnerStatement, readStatement, readTopStatement } from './statements.js';

const stock = Parser.prototype;

/** Every production of php-parser that we replace. Its version is pinned, since these are its internals. */
const OVERRIDES: Readonly<Record<string, (reader: Reader) => unknown>> = {
  read_top_statement: readTopStatement,
  read_inner_statement: readInnerStatement,
  read_statement: readStatement,
  read_class_body: readMembers,
  read_interface_body: readMembers,
  read_expr: readExpression,
  read_variable: readVariable,
  read_simple_variable: readVariable,
  read_namespace_name: readName,
  // Only for the `as` of a trait rule. It takes one modifier, and a second is the alias.
  read_member_flags: (reader) => [reader.take()],
  read_attribute(reader) {
    const name = readName(reader);
    return reader.finish({ kind: 'attribute', name, arguments: readArgumentsIfAny(reader) }, name.first);
  },
  read_match_arm_conds(reader) {
    if (!reader.accept(Token.Default)) return stock.read_match_arm_conds.call(reader);
    reader.accept(Token.Comma);
    reader.require(Token.DoubleArrow);
    return null;
  },
};

class PatchedReader extends Reader {}
for (const [production, override] of Object.entries(OVERRIDES)) {
  PatchedReader.prototype[production as `read_${string}`] = function (this: Reader) {
    return override(this);
  };
}

/** @throws SyntaxFault */
export function parseTokens(tokens: Tokens): NodeOf<'program'> {
  const reader = new PatchedReader(tokens, ADAPTERS);
  const statements: Statement[] = [];
  while (!reader.sees(Token.EndOfFile)) statements.push(readTopStatement(reader));
  return reader.tree.place({ kind: 'program', statements: withoutCloseTags(statements) }, 0, tokens.count - 1);
}
