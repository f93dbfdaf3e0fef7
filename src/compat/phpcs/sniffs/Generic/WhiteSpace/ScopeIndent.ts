import indent, { type IndentFacts } from '../../../../../../rules/php/layout/indent/indent.js';
import { isEndKeyword } from '../../../../../analysis/islands.js';
import { Token } from '../../../../../php/token-kinds.js';
import { DEFAULT_INDENT, INDENT, sizeFallbacks } from '../../../families/indent.js';
import { defineSniff, property, use } from '../../../sniff.js';
import { kindsNamed } from '../../../token-names.js';

const COMMENTS = ['T_COMMENT', 'T_DOC_COMMENT_OPEN_TAG'];

/** The rule leaves alone the lines inside output, heredocs and docblocks. */
const NEVER_CHECKED = /^T_(?:INLINE_HTML|(?:END_)?(?:HERE|NOW)DOC|DOC_COMMENT\w*)$/;

export default defineSniff('Generic.WhiteSpace.ScopeIndent', {
  properties: {
    indent: INDENT,
    exact: property.boolean(false),
    tabIndent: property.boolean(false),
    ignoreIndentationTokens: property.list([], {
      samples: [COMMENTS, ['T_COMMENT'], ['T_OPEN_TAG', 'T_CLOSE_TAG']],
      supports: (names) => names.every((name) => kindsNamed(name) || NEVER_CHECKED.test(name)),
    }),
  },
  uses({ indent: size, exact, tabIndent, ignoreIndentationTokens: names }) {
    const ignored = names.flatMap((name) => kindsNamed(name) ?? []);
    function codeFor({ failedLevel, firstToken }: IndentFacts): string | undefined {
      // The sniff leaves `endif` and the like to Squiz.WhiteSpace.ScopeClosingBrace.
      if (!failedLevel || isEndKeyword(firstToken) || ignored.includes(firstToken)) return undefined;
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
          followDrift: true,
          commentText: true,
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
