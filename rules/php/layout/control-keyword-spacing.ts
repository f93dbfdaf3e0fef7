import { defineRule, option, Token } from '../../../src/rule-api.js';
import { CONTROL_SIGNATURE } from '../../../src/analysis/layout/brace-codes.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';
import { conditionListeners } from '../../../src/analysis/layout/conditions.js';

const AFTER_KEYWORD = { phpcs: `${CONTROL_SIGNATURE}.SpaceAfterKeyword` };

export default defineRule({
  name: 'control-keyword-spacing',
  description:
    'Puts one space after the keyword of a control structure, and spaces the `:` or `;` that ends its header.',
  language: 'php',
  options: {
    spacesBeforeColon: option.integer(1, 'Before the colon in `if ($paid) :`.'),
    declare: option.boolean(false, 'Wants the space after `declare` too.'),
  },
  example: { bad: '<?php\nif($paid) {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  phpcs: { [CONTROL_SIGNATURE]: { properties: { requiredSpacesBeforeColon: 'spacesBeforeColon' } } },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    return {
      nodes: {
        ...conditionListeners(tokens, ({ owner, keyword, closer }) => {
          gaps.after(keyword, 1, AFTER_KEYWORD);
          const next = tokens.kind(tokens.nextVisible(closer));
          if (next === Token.Colon) {
            gaps.after(closer, options.spacesBeforeColon, { phpcs: `${CONTROL_SIGNATURE}.SpaceAfterCloseParenthesis` });
          } else if (next === Token.Semicolon && (owner.kind === 'do' || owner.kind === 'while')) {
            gaps.after(closer, 0, { phpcs: `${CONTROL_SIGNATURE}.SpaceBeforeSemicolon` });
          }
        }),
        else({ first, body }) {
          if (body.kind !== 'block') gaps.after(first, 1, AFTER_KEYWORD);
          else if (!body.braced) gaps.after(first, options.spacesBeforeColon, AFTER_KEYWORD);
        },
        declare: ({ first }) => options.declare && gaps.after(first, 1),
      },
    };
  },
});
