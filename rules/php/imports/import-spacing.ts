import { defineRule, type NodeOf, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';

const SNIFF = 'PSR2.Namespaces.UseDeclaration';

export default defineRule({
  name: 'import-spacing',
  description: 'Puts one space after `use`, and one blank line after the last import of a file.',
  language: 'php',
  example: { bad: '<?php\nuse  Shop\\Cart;\nstart();\n', good: '<?php\nuse Shop\\Cart;\n\nstart();\n' },
  phpcs: { [SNIFF]: {} },
  create(context) {
    const { tokens } = context.document;
    let final: NodeOf<'import'> | undefined;
    return {
      nodes: {
        import(statement) {
          final = statement;
          gapChecks(context).after(statement.first, 1, { phpcs: `${SNIFF}.SpaceAfterUse` });
        },
      },
      file() {
        if (!final || tokens.kind(final.last) === Token.CloseTag) return;
        const end = withTrailingComments(tokens, final.last);
        const next = tokens.kind(tokens.nextVisible(end));
        if ([Token.EndOfFile, Token.CloseTag, Token.CloseBrace].includes(next) || blankLinesAfter(tokens, end) === 1)
          return;
        context.report({
          at: { start: tokens.start(final.first), end: spanWithGap(tokens, end).end },
          message: 'Put one blank line after the last import.',
          phpcs: `${SNIFF}.SpaceAfterLastUse`,
          fix: () => setBlankLines(tokens, end, 1),
        });
      },
    };
  },
});
