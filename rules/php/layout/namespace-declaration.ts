import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'namespace-declaration',
  description:
    'Requires one blank line after a namespace declaration. The gap separates the name of the namespace from the imports and code in it.',
  language: 'php',
  options: {
    bracesForSeveral: option.boolean(false, 'Requires braces around each namespace in a file that has several.'),
    spacing: option.boolean(
      false,
      'Also requires one space before the name, and nothing between the name and its `;`.',
    ),
    ownLine: option.boolean(false, 'Also reports code that follows the declaration on its line.'),
  },
  messages: {
    notOneBlankLine: ({ braced }: { braced: boolean }) =>
      `Put one blank line after the namespace ${braced ? 'block' : 'declaration'}.`,
    afterKeyword: gapMessage(),
    beforeSemicolon: gapMessage(),
    missingBraces: () => 'Wrap each namespace in braces where a file has several.',
  },
  sameFaultAs: { afterKeyword: ['keyword-spacing'], beforeSemicolon: ['semicolon-spacing'] },
  example: { bad: '<?php\nnamespace Shop;\nopen();\n', good: '<?php\nnamespace Shop;\n\nopen();\n' },
  create: (context) => ({
    nodes: {
      namespace({ first, last, name, opener, braced }) {
        const { document, options, report } = context;
        const { tokens } = document;
        if (options.spacing && name) {
          const { before, after } = gapChecks(context);
          after(first, 1, { id: 'afterKeyword' });
          if (tokens.kind(opener) === Token.Semicolon)
            before(opener, 0, { id: 'beforeSemicolon', at: first, sameFaultAt: opener, mayNotHoldComment: true });
        }
        if (options.bracesForSeveral && !braced && document.names.scopes.length > 1) {
          report({ at: first, id: 'missingBraces' });
        }
        if (tokens.kind(opener) === Token.CloseTag) return;
        const end = withTrailingComments(tokens, braced ? last : opener);
        const blankLines = blankLinesAfter(tokens, end);
        if (blankLines === 1 || (blankLines < 0 && !options.ownLine) || endsFile(tokens, end)) return;
        report({
          at: braced ? first : { start: tokens.start(first), end: spanWithGap(tokens, end).end },
          id: 'notOneBlankLine',
          facts: { braced },
          fix: () => setBlankLines(tokens, end, 1),
        });
      },
    },
  }),
});
