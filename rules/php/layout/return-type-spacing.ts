import { defineRule, each } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'PSR12.Functions.ReturnTypeDeclaration';

export default defineRule({
  name: 'return-type-spacing',
  description: 'Puts the colon of a return type against the parenthesis, and one space after it.',
  language: 'php',
  example: { bad: '<?php\nfunction total() :int\n{\n}\n', good: '<?php\nfunction total(): int\n{\n}\n' },
  phpcs: { [SNIFF]: {} },
  create(context) {
    const { tokens } = context.document;
    const { before, after } = gapChecks(context);
    return {
      nodes: each(['function', 'method', 'closure', 'arrowFunction'], ({ returnType }) => {
        if (!returnType) return;
        const colon = tokens.previous(returnType.first);
        before(colon, 0, { phpcs: `${SNIFF}.SpaceBeforeColon` });
        after(colon, 1, { at: returnType.first, phpcs: `${SNIFF}.SpaceBeforeReturnType` });
      }),
    };
  },
});
