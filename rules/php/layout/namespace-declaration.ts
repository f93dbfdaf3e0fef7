import { defineRule, option, Token } from '../../../src/rule-api.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';

export default defineRule({
  name: 'namespace-declaration',
  description: 'Puts one blank line after a namespace declaration.',
  language: 'php',
  options: { bracesForSeveral: option.boolean(false, 'A file with several namespaces wraps each in braces.') },
  example: { bad: '<?php\nnamespace Shop;\nopen();\n', good: '<?php\nnamespace Shop;\n\nopen();\n' },
  phpcs: { 'PSR2.Namespaces.NamespaceDeclaration': {} },
  create: ({ document, options, report }) => ({
    nodes: {
      namespace({ first, last, opener, braced }) {
        const { tokens } = document;
        if (options.bracesForSeveral && !braced && document.names.scopes.length > 1) {
          report({ at: first, message: 'Wrap each namespace in braces where a file has several.' });
        }
        if (tokens.kind(opener) === Token.CloseTag) return;
        const end = withTrailingComments(tokens, braced ? last : opener);
        const blankLines = blankLinesAfter(tokens, end);
        if (blankLines === 1 || blankLines < 0 || endsFile(tokens, end)) return;
        report({
          at: braced ? first : { start: tokens.start(first), end: spanWithGap(tokens, end).end },
          message: `Put one blank line after the namespace ${braced ? 'block' : 'declaration'}.`,
          phpcs: 'PSR2.Namespaces.NamespaceDeclaration.BlankLineAfter',
          fix: () => setBlankLines(tokens, end, 1),
        });
      },
    },
  }),
});
