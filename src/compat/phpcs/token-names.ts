import { KEYWORDS, Token } from '../../php/token-kinds.js';

const KINDS_BY_NAME: ReadonlyMap<string, readonly Token[]> = new Map([
  ['T_COMMENT', [Token.LineComment, Token.BlockComment]],
  ['T_DOC_COMMENT_OPEN_TAG', [Token.DocComment]],
  ['T_OPEN_TAG', [Token.OpenTag]],
  ['T_OPEN_TAG_WITH_ECHO', [Token.EchoTag]],
  ['T_CLOSE_TAG', [Token.CloseTag]],
  ['T_INLINE_HTML', [Token.InlineHtml]],
  ['T_OBJECT_OPERATOR', [Token.Arrow]],
  ['T_NULLSAFE_OBJECT_OPERATOR', [Token.NullsafeArrow]],
  ['T_DOUBLE_COLON', [Token.DoubleColon]],
  ['T_DOUBLE_ARROW', [Token.DoubleArrow]],
  ['T_BOOLEAN_AND', [Token.BooleanAnd]],
  ['T_BOOLEAN_OR', [Token.BooleanOr]],
  ['T_STRING_CONCAT', [Token.Dot]],
  ['T_INLINE_THEN', [Token.Question]],
  ['T_INLINE_ELSE', [Token.Colon]],
  ['T_COALESCE', [Token.Coalesce]],
  ['T_VARIABLE', [Token.Variable]],
  ['T_CONSTANT_ENCAPSED_STRING', [Token.String]],
  ['T_CLOSE_PARENTHESIS', [Token.CloseParen]],
]);

/** Our kinds for one of PHP_CodeSniffer's names of tokens, as a ruleset gives them. Undefined if we have none. */
export function kindsNamed(name: string): readonly Token[] | undefined {
  const keyword = name.startsWith('T_') ? KEYWORDS.get(name.slice(2).toLowerCase()) : undefined;
  return KINDS_BY_NAME.get(name) ?? (keyword === undefined ? undefined : [keyword]);
}
