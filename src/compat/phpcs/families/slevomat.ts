import type { ListFacts } from '../../../../rules/php/syntax/trailing-comma.js';
import { Token } from '../../../php/token-kinds.js';

// prettier-ignore
const BEFORE_CALL: readonly Token[] = [
  Token.Identifier, Token.QualifiedName, Token.Variable, Token.Static, Token.CloseParen, Token.Isset, Token.Unset,
];

/** Slevomat tells a call by the token before its parenthesis, and so overlooks `$handlers[0]()` and `new class()`. */
export const isSlevomatCall = ({ list, follows }: ListFacts): boolean =>
  (list === 'arguments' || list === 'issetAndUnset') && BEFORE_CALL.includes(follows);

// prettier-ignore
const HIDING_OPERAND: readonly Token[] = [
  Token.Echo, Token.EchoTag, Token.Print, Token.Throw, Token.Yield, Token.Else, Token.Ellipsis, Token.OpenBrace,
  Token.CloseBrace,
];

/** After some tokens, Slevomat cannot tell where the left side of a comparison starts, and says nothing. */
export const isSlevomatComparison = ({ follows }: { follows: Token }): boolean => !HIDING_OPERAND.includes(follows);
