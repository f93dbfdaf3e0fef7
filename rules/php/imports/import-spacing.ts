import { defineRule, type NodeOf, option, Token } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';

export default defineRule({
  name: 'import-spacing',
  description:
    'Requires one space after `use`, and one blank line after the last import of a file. The imports then form one block, apart from the code.',
  language: 'php',
  options: {
    keywords: option.boolean(false, 'Also requires one space after `function` and `const`, and around `as`.'),
  },
  messages: {
    afterLastImport: () => 'Put one blank line after the last import.',
    afterUse: gapMessage(),
    besideKeyword: gapMessage(),
  },
  example: { bad: '<?php\nuse  Shop\\Cart;\nstart();\n', good: '<?php\nuse Shop\\Cart;\n\nstart();\n' },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const checkKeywords = ({ first, importKind, items }: NodeOf<'import'>): void => {
      const fault = { id: 'besideKeyword' } as const;
      if (importKind !== 'class') gaps.after(tokens.next(first), 1, fault);
      for (const item of items) {
        if (item.importKind) gaps.after(item.first, 1, fault);
        if (!item.alias) continue;
        gaps.before(tokens.next(item.name.last), 1, fault);
        gaps.after(tokens.next(item.name.last), 1, fault);
      }
    };
    let final: NodeOf<'import'> | undefined;
    return {
      nodes: {
        import(statement) {
          final = statement;
          gaps.after(statement.first, 1, { id: 'afterUse' });
          if (context.options.keywords) checkKeywords(statement);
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
          id: 'afterLastImport',
          fix: () => setBlankLines(tokens, end, 1),
        });
      },
    };
  },
});
