import docblockAlignment from '../../../../rules/php/docblocks/docblock-alignment.js';
import docblockAttachment from '../../../../rules/php/docblocks/docblock-attachment.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

/** Before these, `statement_indentation` may keep a comment at the level of the body above it. */
// prettier-ignore
const ENDS_BODY = [
  Token.Case, Token.Default, Token.Else, Token.ElseIf, Token.EndIf, Token.EndFor, Token.EndForeach, Token.EndWhile,
  Token.EndSwitch, Token.CloseTag,
];

export default defineFixer('phpdoc_indent', {
  uses(_, others) {
    const isIndentedLater = others.optionsOf('statement_indentation') !== undefined;
    return [
      use(docblockAttachment, {}, [
        { id: 'indent', when: ({ next }) => !(isIndentedLater && ENDS_BODY.includes(next)) },
      ]),
      use(docblockAlignment, { sameWhitespace: true }, [
        {
          id: 'misaligned',
          when: ({ isDocblock, followsOpenTag, next }) =>
            isDocblock && !followsOpenTag && next !== Token.CloseBrace && next !== Token.EndOfFile,
        },
      ]),
    ];
  },
});
