import { indentWidth, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, option, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'global-layout',
  description:
    'Requires one variable on each line of a `global` statement, with the later lines indented by one level. A diff then shows which variable was added or removed.',
  language: 'php',
  options: { size: option.indentSize(4, 'The width of one level, in columns.') },
  messages: {
    misplaced: ({ name }: { name: string }) =>
      `Put ${quote(name)} on a line of its own, one level deeper than \`global\`.`,
  },
  example: { bad: '<?php\nglobal $cart, $mailer;\n', good: '<?php\nglobal $cart,\n    $mailer;\n' },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);
    const widthAt = (token: number): number =>
      indentWidth(source, tokens.line(token), context.tabWidth || USUAL_TAB_WIDTH);
    return {
      nodes: {
        global({ first: keyword, variables }) {
          for (const variable of variables.slice(1)) {
            const { first } = variable;
            if (tokens.startsLine(first) && widthAt(first) === widthAt(keyword) + options.size) continue;
            report({
              at: variable,
              id: 'misplaced',
              facts: { name: document.text(variable) },
              fix: () => breaks.before(first, keyword, 1),
            });
          }
        },
      },
    };
  },
});
