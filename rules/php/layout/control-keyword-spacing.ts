import { defineRule, option, Token } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { conditionListeners } from '../../../src/analysis/layout/conditions.js';

export default defineRule({
  name: 'control-keyword-spacing',
  description:
    'Requires one space after the keyword of a control structure, and sets the space before the `:` or `;` that ends its header. The space makes a control structure look different from a call.',
  language: 'php',
  options: {
    spacesBeforeColon: option.spaces(1, 'The spaces before the colon in `if ($paid) :`.'),
    declare: option.boolean(false, 'Requires the space after `declare` too.'),
  },
  messages: {
    afterKeyword: gapMessage(),
    afterDeclare: gapMessage(),
    beforeColon: gapMessage(),
    beforeSemicolon: gapMessage(),
  },
  example: { bad: '<?php\nif($paid) {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    return {
      nodes: {
        ...conditionListeners(tokens, ({ owner, keyword, closer }) => {
          gaps.after(keyword, 1, { id: 'afterKeyword' });
          const next = tokens.kind(tokens.nextVisible(closer));
          if (next === Token.Colon) {
            gaps.after(closer, options.spacesBeforeColon, { id: 'beforeColon' });
          } else if (next === Token.Semicolon && (owner.kind === 'do' || owner.kind === 'while')) {
            gaps.after(closer, 0, { id: 'beforeSemicolon' });
          }
        }),
        else({ first, body }) {
          if (body.kind !== 'block') gaps.after(first, 1, { id: 'afterKeyword' });
          else if (!body.braced) gaps.after(first, options.spacesBeforeColon, { id: 'afterKeyword' });
        },
        declare: ({ first }) => options.declare && gaps.after(first, 1, { id: 'afterDeclare' }),
      },
    };
  },
});
