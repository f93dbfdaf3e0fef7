import indent, { type IndentFacts } from '../../../../../../rules/php/layout/indent/indent.js';
import { Token } from '../../../../../php/token-kinds.js';
import { DEFAULT_INDENT, INDENT, sizeFallbacks } from '../../../families/indent.js';
import { defineSniff, property, use } from '../../../sniff.js';

const COMMENTS = ['T_COMMENT', 'T_DOC_COMMENT_OPEN_TAG'];

/** The sniff leaves these to Squiz.WhiteSpace.ScopeClosingBrace. */
const END_KEYWORDS = [Token.EndDeclare, Token.EndFor, Token.EndForeach, Token.EndIf, Token.EndSwitch, Token.EndWhile];

const KINDS_BY_NAME: ReadonlyMap<string, readonly Token[]> = new Map([
  ['T_COMMENT', [Token.LineComment, Token.BlockComment]],
  ['T_DOC_COMMENT_OPEN_TAG', [Token.DocComment]],
  ['T_OPEN_TAG', [Token.OpenTag]],
  ['T_OPEN_TAG_WITH_ECHO', [Token.EchoTag]],
  ['T_CLOSE_TAG', [Token.CloseTag]],
  ['T_OBJECT_OPERATOR', [Token.Arrow]],
  ['T_NULLSAFE_OBJECT_OPERATOR', [Token.NullsafeArrow]],
]);

/** The rule leaves alone the lines inside output, heredocs and docblocks. */
const NEVER_CHECKED = /^T_(?:INLINE_HTML|(?:END_)?(?:HERE|NOW)DOC|DOC_COMMENT\w*)$/;

export default defineSniff('Generic.WhiteSpace.ScopeIndent', {
  properties: {
    indent: INDENT,
    exact: property.boolean(false),
    tabIndent: property.boolean(false),
    ignoreIndentationTokens: property.list([], {
      samples: [COMMENTS, ['T_COMMENT'], ['T_OPEN_TAG', 'T_CLOSE_TAG']],
      supports: (names) => names.every((name) => KINDS_BY_NAME.has(name) || NEVER_CHECKED.test(name)),
    }),
  },
  uses({ indent: size, exact, tabIndent, ignoreIndentationTokens: names }) {
    const ignored = [...END_KEYWORDS, ...names.flatMap((name) => KINDS_BY_NAME.get(name) ?? [])];
    function codeFor({ failedLevel, firstToken }: IndentFacts): string | undefined {
      if (!failedLevel || ignored.includes(firstToken)) return undefined;
      const isTag = firstToken === Token.OpenTag || firstToken === Token.EchoTag;
      return failedLevel === 'exact' || (exact && isTag) ? 'IncorrectExact' : 'Incorrect';
    }
    return [
      use(
        indent,
        {
          size: size ?? DEFAULT_INDENT,
          exact,
          unit: tabIndent ? 'tabs' : 'spaces',
          comments: !COMMENTS.every((name) => names.includes(name)),
          bareBodies: false,
          followFirstTag: true,
        },
        ['Incorrect', 'IncorrectExact'].map((code) => ({
          id: 'wrongIndent',
          when: (facts) => codeFor(facts) === code,
          code,
        })),
        sizeFallbacks(size),
      ),
    ];
  },
});
