import { ancestor, defineRule, option, quote, replace } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SNIFF = 'Squiz.Classes.SelfMemberReference';

export default defineRule({
  name: 'self-reference',
  description:
    "Asks for `self::` where a class names itself to reach a static member. There is no fix, since `self::` passes on the caller's `static`.",
  language: 'php',
  options: {
    spelling: option.boolean(
      false,
      'Also asks for `self` in lower case, and for no space around `::`, inside a class.',
    ),
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    const LIMIT = 9;\n    const SPARE = Cart::LIMIT - 1;\n}\n',
    good: '<?php\nclass Cart\n{\n    const LIMIT = 9;\n    const SPARE = self::LIMIT - 1;\n}\n',
  },
  phpcs: { [SNIFF]: { options: { spelling: true } } },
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
              message: `Write \`self::\`, not ${quote(`${name}::`)}.`,
              phpcs: `${SNIFF}.NotUsed`,
            });
          }
          if (!options.spelling) return;
          if (name !== 'self' && name.toLowerCase() === 'self') {
            const fix = (): ReturnType<typeof replace> => replace(document.span(node.class), 'self');
            report({ at: node.class, message: 'Write `self` in lower case.', phpcs: `${SNIFF}.IncorrectCase`, fix });
          }
          gaps.before(node.operatorToken, 0, { at: node.class.last, phpcs: `${SNIFF}.SpaceBefore` });
          gaps.after(node.operatorToken, 0, { at: node.class.last, phpcs: `${SNIFF}.SpaceAfter` });
        },
      },
    };
  },
});
