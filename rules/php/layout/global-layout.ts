import { defineRule, option, quote } from '../../../src/rule-api.js';
import { indentWidth, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';

export default defineRule({
  name: 'global-layout',
  description:
    'Names one variable on each line of a `global` statement, the later ones one level deeper than the keyword.',
  language: 'php',
  options: { size: option.shaped({ type: 'integer', minimum: 1, maximum: 16 }, 4, 'The columns of one level.') },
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
              message: `Put ${quote(document.text(variable))} on a line of its own, one level deeper than \`global\`.`,
              fix: () => breaks.before(first, keyword, 1),
            });
          }
        },
      },
    };
  },
});
