/**
 * What a token is. A keyword that serves as a name (a method `list`, a constant `DEFAULT`, a named argument) is an
 * `Identifier`. The order matters: the predicates below test ranges.
 */
// prettier-ignore
export enum Token {
  EndOfFile,
  // Not code. White space may span lines; a line comment ends before its line break.
  Whitespace, ByteOrderMark, Shebang, LineComment, BlockComment, DocComment,
  // `OpenTag` is `<?php` or `<?` alone. `CloseTag` includes the line break that PHP swallows after it.
  OpenTag, EchoTag, CloseTag, InlineHtml, HaltData,
  // `QualifiedName` is any name with a backslash. `true`, `int` and `self` are identifiers.
  Variable, Identifier, QualifiedName, MagicConstant, Number, Cast,
  // `String` has no interpolation. `HeredocStart` includes its line break, and `HeredocEnd` its indent.
  String, Quote, Backtick, HeredocStart, HeredocEnd, StringText,
  OpenParen, OpenBracket, OpenBrace, OpenAttribute, DollarBrace, CloseParen, CloseBracket, CloseBrace,
  Semicolon, Comma, Colon, Question, DoubleArrow, Arrow, NullsafeArrow, DoubleColon, Ellipsis, Backslash, Dollar,
  Not, Tilde, At, Increment, Decrement,
  Assign, PlusAssign, MinusAssign, StarAssign, SlashAssign, DotAssign, PercentAssign, PowerAssign, AmpersandAssign,
  BarAssign, CaretAssign, ShiftLeftAssign, ShiftRightAssign, CoalesceAssign,
  Plus, Minus, Star, Slash, Percent, Power, Dot, Ampersand, Bar, Caret, ShiftLeft, ShiftRight, BooleanAnd, BooleanOr,
  Coalesce, Pipe, Equal, NotEqual, Identical, NotIdentical, Less, LessOrEqual, Greater, GreaterOrEqual, Spaceship,
  // Keywords, each spelled as its name in lower case, but for those in `KEYWORDS` below.
  Abstract, Final, Private, Protected, Public, Readonly, Static, Var,
  And, Array, As, Break, Callable, Case, Catch, Class, Clone, Const, Continue, Declare, Default, Do, Echo, Else, ElseIf,
  Empty, EndDeclare, EndFor, EndForeach, EndIf, EndSwitch, EndWhile, Enum, Eval, Exit, Extends, Finally, Fn, For,
  Foreach, Function, Global, Goto, HaltCompiler, If, Implements, Include, IncludeOnce, Instanceof, Insteadof, Interface,
  Isset, List, Match, Namespace, New, Or, Print, Require, RequireOnce, Return, Switch, Throw, Trait, Try, Unset, Use,
  While, Xor, Yield, YieldFrom,
}

export const isCode = (kind: Token): boolean => kind === Token.EndOfFile || kind > Token.DocComment;
export const isComment = (kind: Token): boolean => kind >= Token.LineComment && kind <= Token.DocComment;
export const isOpener = (kind: Token): boolean => kind >= Token.OpenParen && kind <= Token.DollarBrace;
export const isCloser = (kind: Token): boolean => kind >= Token.CloseParen && kind <= Token.CloseBrace;
export const isArrow = (kind: Token): boolean => kind === Token.Arrow || kind === Token.NullsafeArrow;
export const isAssignment = (kind: Token): boolean => kind >= Token.Assign && kind <= Token.CoalesceAssign;
export const isModifier = (kind: Token): boolean => kind >= Token.Abstract && kind <= Token.Var;
export const isKeyword = (kind: Token): boolean => kind >= Token.Abstract;

/** The kinds for which the predicate holds, to subscribe to them all. */
export function tokenKinds(predicate: (kind: Token) => boolean): Token[] {
  return Array.from({ length: Token.YieldFrom + 1 }, (_, kind) => kind).filter(predicate);
}

const MAGIC_CONSTANTS = ['class', 'dir', 'file', 'function', 'line', 'method', 'namespace', 'property', 'trait'];
const SPELLED_OTHERWISE = [Token.HaltCompiler, Token.IncludeOnce, Token.RequireOnce, Token.YieldFrom];

/** By spelling in lower case. */
export const KEYWORDS: ReadonlyMap<string, Token> = new Map([
  ...tokenKinds((kind) => isKeyword(kind) && !SPELLED_OTHERWISE.includes(kind)).map(
    (kind) => [Token[kind].toLowerCase(), kind] as const,
  ),
  ...MAGIC_CONSTANTS.map((name) => [`__${name}__`, Token.MagicConstant] as const),
  ['__halt_compiler', Token.HaltCompiler],
  ['die', Token.Exit],
  ['include_once', Token.IncludeOnce],
  ['require_once', Token.RequireOnce],
]);

// prettier-ignore
export const SYMBOLS: ReadonlyMap<string, Token> = new Map([
  ['(', Token.OpenParen], [')', Token.CloseParen], ['[', Token.OpenBracket], [']', Token.CloseBracket],
  ['{', Token.OpenBrace], ['}', Token.CloseBrace], [';', Token.Semicolon], [',', Token.Comma], [':', Token.Colon],
  ['?', Token.Question], ['=>', Token.DoubleArrow], ['->', Token.Arrow], ['?->', Token.NullsafeArrow],
  ['::', Token.DoubleColon], ['...', Token.Ellipsis], ['\\', Token.Backslash], ['$', Token.Dollar], ['!', Token.Not],
  ['~', Token.Tilde], ['@', Token.At], ['++', Token.Increment], ['--', Token.Decrement], ['=', Token.Assign],
  ['+=', Token.PlusAssign], ['-=', Token.MinusAssign], ['*=', Token.StarAssign], ['/=', Token.SlashAssign],
  ['.=', Token.DotAssign], ['%=', Token.PercentAssign], ['**=', Token.PowerAssign], ['&=', Token.AmpersandAssign],
  ['|=', Token.BarAssign], ['^=', Token.CaretAssign], ['<<=', Token.ShiftLeftAssign], ['>>=', Token.ShiftRightAssign],
  ['??=', Token.CoalesceAssign], ['+', Token.Plus], ['-', Token.Minus], ['*', Token.Star], ['/', Token.Slash],
  ['%', Token.Percent], ['**', Token.Power], ['.', Token.Dot], ['&', Token.Ampersand], ['|', Token.Bar],
  ['^', Token.Caret], ['<<', Token.ShiftLeft], ['>>', Token.ShiftRight], ['&&', Token.BooleanAnd],
  ['||', Token.BooleanOr], ['??', Token.Coalesce], ['|>', Token.Pipe], ['==', Token.Equal], ['!=', Token.NotEqual],
  ['<>', Token.NotEqual], ['===', Token.Identical], ['!==', Token.NotIdentical], ['<', Token.Less],
  ['<=', Token.LessOrEqual], ['>', Token.Greater], ['>=', Token.GreaterOrEqual], ['<=>', Token.Spaceship],
]);

/** Each spelling of a cast, with the type that it casts to. */
// prettier-ignore
export const CAST_TYPES: ReadonlyMap<string, string> = new Map([
  ['int', 'int'], ['integer', 'int'], ['bool', 'bool'], ['boolean', 'bool'], ['float', 'float'], ['double', 'float'],
  ['real', 'float'], ['string', 'string'], ['binary', 'string'], ['array', 'array'], ['object', 'object'],
  ['unset', 'unset'], ['void', 'void'],
]);
