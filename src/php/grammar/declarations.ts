import { isSetVisibility } from '../modifiers.js';
import type { Block, DeclarationStart, Expression, Member, NodeOf, Type } from '../nodes.js';
import { isModifier, Token } from '../token-kinds.js';
import type { TokenIndex } from '../tokens.js';
import { readArgumentsIfAny, readSimpleVariable } from './operands.js';
import { readExpression } from './operators.js';
import type { Reader } from './reader.js';
import { readType, readTypeIfAny } from './types.js';

// php-parser knows a different subset of modifiers and types in each place, and keeps none of their positions.

const NONE: readonly never[] = [];

export function readDeclarationStart(reader: Reader): DeclarationStart {
  const first = reader.at;
  const attributes = reader.sees(Token.OpenAttribute) ? reader.read_attr_list() : NONE;
  const modifiers: TokenIndex[] = [];
  while (isModifier(reader.kind)) {
    modifiers.push(reader.take());
    if (isSetVisibility(reader.tokens, reader.previous)) reader.next().next().next();
  }
  return { first, attributes, modifiers, keyword: reader.at };
}

function readParameters(reader: Reader): NodeOf<'parameters'> {
  const first = reader.at;
  return reader.finish({ kind: 'parameters', items: reader.readParenthesizedList(readParameter) }, first);
}

function readParameter(reader: Reader): NodeOf<'parameter'> {
  const { first, attributes, modifiers, keyword } = readDeclarationStart(reader);
  const type = readTypeIfAny(reader);
  const byReference = reader.accept(Token.Ampersand);
  const variadic = reader.accept(Token.Ellipsis);
  const variable = reader.require(Token.Variable);
  const name = reader.tokens.text(variable).slice(1);
  const value = readValueIfAny(reader);
  const hooks = readHooksIfAny(reader);
  return reader.finish(
    { kind: 'parameter', attributes, modifiers, keyword, type, byReference, variadic, variable, name, value, hooks },
    first,
  );
}

const readValueIfAny = (reader: Reader): Expression | null =>
  reader.accept(Token.Assign) ? readExpression(reader) : null;
const readReturnType = (reader: Reader): Type | null => (reader.accept(Token.Colon) ? readType(reader) : null);
const readBody = (reader: Reader): Block => reader.read_code_block(false);
const readBodyIfAny = (reader: Reader): Block | null => (reader.accept(Token.Semicolon) ? null : readBody(reader));

export function readFunction(
  reader: Reader,
  { first, attributes, modifiers, keyword }: DeclarationStart,
): NodeOf<'function'> {
  const byReference = reader.next().accept(Token.Ampersand);
  if (!reader.sees(Token.Identifier)) reader.unexpected('a name');
  const name = reader.readIdentifier();
  const parameters = readParameters(reader);
  const returnType = readReturnType(reader);
  const body = readBody(reader);
  return reader.finish(
    { kind: 'function', attributes, modifiers, keyword, byReference, name, parameters, returnType, body },
    first,
  );
}

export function readClosure(reader: Reader): Expression {
  const { first, attributes, modifiers, keyword } = readDeclarationStart(reader);
  const isArrow = reader.accept(Token.Fn);
  if (!isArrow && !reader.accept(Token.Function)) reader.unexpected();
  const byReference = reader.accept(Token.Ampersand);
  const parameters = readParameters(reader);
  const uses = !isArrow && reader.accept(Token.Use) ? readClosureUses(reader) : null;
  const signature = { attributes, modifiers, keyword, byReference, parameters, returnType: readReturnType(reader) };
  if (!isArrow) return reader.finish({ kind: 'closure', ...signature, uses, body: readBody(reader) }, first);
  reader.require(Token.DoubleArrow);
  return reader.finish({ kind: 'arrowFunction', ...signature, body: readExpression(reader) }, first);
}

function readClosureUses(reader: Reader): NodeOf<'closureUses'> {
  const first = reader.at;
  if (reader.ahead() === Token.CloseParen) reader.next().unexpected('a variable');
  const items = reader.readParenthesizedList(() => {
    const start = reader.at;
    if (!reader.accept(Token.Ampersand)) return readSimpleVariable(reader);
    return reader.finish({ kind: 'reference', operand: readSimpleVariable(reader) }, start);
  });
  return reader.finish({ kind: 'closureUses', items }, first);
}

export function readAnonymousClass(reader: Reader): NodeOf<'class'> {
  const { first, ...start } = readDeclarationStart(reader);
  reader.require(Token.Class);
  readArgumentsIfAny(reader);
  const parent = reader.read_extends_from();
  const heritage = { extends: parent ? [parent] : [], implements: reader.read_implements_list() ?? [] };
  reader.require(Token.OpenBrace);
  const members = readMembers(reader);
  return reader.finish({ kind: 'class', ...start, classKind: 'class', name: null, ...heritage, members }, first);
}

/** From after the opening brace. */
export function readMembers(reader: Reader): Member[] {
  const members: Member[] = [];
  while (!reader.accept(Token.CloseBrace)) members.push(readMember(reader));
  return members;
}

function readMember(reader: Reader): Member {
  if (reader.sees(Token.Use)) return reader.read_trait_use_statement();
  const start = readDeclarationStart(reader);
  if (reader.sees(Token.Function)) return readMethod(reader, start);
  if (reader.sees(Token.Const)) return readClassConstants(reader, start);
  if (reader.sees(Token.Case)) return readEnumCase(reader, start);
  return start.modifiers.length > 0
    ? readProperties(reader, start)
    : reader.unexpected('`function`, `const` or a modifier');
}

function readMethod(reader: Reader, { first, attributes, modifiers, keyword }: DeclarationStart): Member {
  const byReference = reader.next().accept(Token.Ampersand);
  const name = reader.readIdentifier();
  const parameters = readParameters(reader);
  const returnType = readReturnType(reader);
  const body = readBodyIfAny(reader);
  return reader.finish(
    { kind: 'method', attributes, modifiers, keyword, byReference, name, parameters, returnType, body },
    first,
  );
}

function readClassConstants(reader: Reader, { first, attributes, modifiers, keyword }: DeclarationStart): Member {
  const type = reader.next().ahead() === Token.Assign ? null : readType(reader);
  const constants: NodeOf<'constant'>[] = [];
  do {
    const name = reader.readIdentifier();
    reader.require(Token.Assign);
    constants.push(reader.finish({ kind: 'constant', name, value: readExpression(reader) }, name.first));
  } while (reader.accept(Token.Comma));
  reader.expectEndOfStatement();
  return reader.finish({ kind: 'classConstants', attributes, modifiers, keyword, type, constants }, first);
}

function readEnumCase(reader: Reader, { first, attributes, modifiers, keyword }: DeclarationStart): Member {
  const name = reader.next().readIdentifier();
  const value = readValueIfAny(reader);
  reader.expectEndOfStatement();
  return reader.finish({ kind: 'enumCase', attributes, modifiers, keyword, name, value }, first);
}

function readProperties(reader: Reader, { first, attributes, modifiers, keyword }: DeclarationStart): Member {
  const type = readTypeIfAny(reader);
  const properties: NodeOf<'property'>[] = [];
  do {
    const variable = reader.require(Token.Variable);
    const name = reader.tokens.text(variable).slice(1);
    properties.push(
      reader.finish({ kind: 'property', name, value: readValueIfAny(reader), hooks: readHooksIfAny(reader) }, variable),
    );
  } while (!properties[0].hooks && reader.accept(Token.Comma));
  if (!properties[0].hooks) reader.expectEndOfStatement();
  return reader.finish({ kind: 'properties', attributes, modifiers, keyword, type, properties }, first);
}

function readHooksIfAny(reader: Reader): NodeOf<'hook'>[] | null {
  if (!reader.accept(Token.OpenBrace)) return null;
  const hooks = [readHook(reader)];
  while (!reader.accept(Token.CloseBrace)) hooks.push(readHook(reader));
  return hooks;
}

function readHook(reader: Reader): NodeOf<'hook'> {
  const { first, attributes, modifiers, keyword } = readDeclarationStart(reader);
  reader.accept(Token.Ampersand);
  if (!/^[gs]et$/i.test(reader.text())) reader.unexpected('`get` or `set`');
  const name = reader.readIdentifier();
  const parameters = reader.sees(Token.OpenParen) ? readParameters(reader) : null;
  const isShort = reader.accept(Token.DoubleArrow);
  const body = isShort ? readExpression(reader) : readBodyIfAny(reader);
  if (isShort) reader.expectEndOfStatement();
  return reader.finish({ kind: 'hook', attributes, modifiers, keyword, name, parameters, body }, first);
}
