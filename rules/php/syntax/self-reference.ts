import { ancestor, defineRule, option, quote, replace } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

export default defineRule({
  name: 'self-reference',
  description:
    "Requires `self::` where a class uses its own name to reach a static member. The code then keeps working when the class is renamed. There is no fix, since `self::` passes on the caller's `static`.",
  language: 'php',
  options: {
    spelling: option.boolean(false, 'Also requires `self` in lower case, and no space around `::`, inside a class.'),
  },
  messages: {
    ownName: ({ name }: { name: string }) => `Write \`self::\`, not ${quote(`${name}::`)}.`,
    selfNotLowerCase: () => 'Write `self` in lower case.',
    beforeDoubleColon: gapMessage<{ className: string }>(),
    afterDoubleColon: gapMessage<{ className: string }>(),
  },
  sameFaultAs: { selfNotLowerCase: ['keyword-case'] },
  example: {
    bad: '<?php\nclass Cart\n{\n    const LIMIT = 9;\n    const SPARE = Cart::LIMIT - 1;\n}\n',
    good: '<?php\nclass Cart\n{\n    const LIMIT = 9;\n    const SPARE = self::LIMIT - 1;\n}\n',
  },
  create(context) {
    const { document, options, report } = context;
    const gaps = gapChecks(context);
    return {
      nodes: {
        staticFetch(node) {
          // A closure can be bound to another class.
          const owner = ancestor(node, 'class', 'closure');
          if (owner?.kind !== 'class' || owner.classKind !== 'class' || !owner.name) return;
          const name = node.class.kind === 'name' ? node.class.name : '';
          const isRooted = name === `\\${owner.name.name}` && document.names.scopeAt(node.first).namespace === '';
          if (name === owner.name.name || isRooted) {
            report({
              at: node.class,
              id: 'ownName',
              facts: { name },
            });
          }
          if (!options.spelling) return;
          if (name !== 'self' && name.toLowerCase() === 'self') {
            const fix = (): ReturnType<typeof replace> => replace(document.span(node.class), 'self');
            report({ at: node.class, id: 'selfNotLowerCase', fix });
          }
          gaps.before(node.operatorToken, 0, {
            at: node.class.last,
            id: 'beforeDoubleColon',
            facts: { className: name },
          });
          gaps.after(node.operatorToken, 0, {
            at: node.class.last,
            id: 'afterDoubleColon',
            facts: { className: name },
          });
        },
      },
    };
  },
});
