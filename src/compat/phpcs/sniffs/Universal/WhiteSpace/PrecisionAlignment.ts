import partialIndent, { type PartialIndentFacts } from '../../../../../../rules/php/layout/partial-indent.js';
import { Token } from '../../../../../php/token-kinds.js';
import { defineSniff, property, use } from '../../../sniff.js';
import { kindsNamed } from '../../../token-names.js';

/** The indent of each line of a docblock but the first. */
const DOCBLOCK_INDENT = 'T_DOC_COMMENT_WHITESPACE';

export default defineSniff('Universal.WhiteSpace.PrecisionAlignment', {
  properties: {
    indent: property.integer(0, { samples: ['2', '3'] }),
    ignoreAlignmentBefore: property.list([], {
      samples: [
        ['T_COMMENT', 'T_INLINE_HTML', DOCBLOCK_INDENT],
        ['T_OBJECT_OPERATOR', 'T_OPEN_TAG', 'T_FUNCTION'],
      ],
      supports: (names) => names.every((name) => name === DOCBLOCK_INDENT || kindsNamed(name)),
    }),
    ignoreBlankLines: property.boolean(true),
  },
  warnings: true,
  uses({ indent, ignoreAlignmentBefore: names, ignoreBlankLines }) {
    const ignored = names.flatMap((name) => kindsNamed(name) ?? []);
    const isChecked = ({ within, firstToken }: PartialIndentFacts): boolean =>
      within === Token.DocComment
        ? !names.includes(DOCBLOCK_INDENT)
        : !ignored.includes(within) && !ignored.includes(firstToken);
    return [
      use(partialIndent, { size: indent, blankLines: !ignoreBlankLines }, [
        { id: 'partialLevel', when: isChecked, code: 'Found' },
      ]),
    ];
  },
});
