import {
  ancestor,
  defineRule,
  type NameUse,
  type NodeOf,
  option,
  quote,
  replace,
  symbolKind,
} from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

const USES = ['staticFetch', 'new', 'binary'];

export default defineRule({
  name: 'self-reference',
  description:
    "Requires `self::` where a class uses its own name to reach a static member. The code then keeps working when the class is renamed. There is no fix, since `self::` passes on the caller's `static`.",
  language: 'php',
  options: {
    everywhere: option.boolean(
      false,
      'Also requires `self` after `new` and `instanceof`, in the signatures of methods, and in interfaces.',
    ),
    spelling: option.boolean(false, 'Also requires `self` in lower case, and no space around `::`, inside a class.'),
  },
  messages: {
    ownName: ({ name }: { name: string }) => `Write \`self::\`, not ${quote(`${name}::`)}.`,
    ownNameAnywhere: ({ name }: { name: string }) => `Write \`self\`, not ${quote(name)}.`,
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

    function fullNameOf({ first, name }: NodeOf<'identifier'>): string {
      const { namespace } = document.names.scopeAt(first);
      return `${namespace && `\\${namespace}`}\\${name}`;
    }

    function checkName(node: NameUse): void {
      const isUse =
        node.kind === 'name' ? USES.includes(node.parent!.kind) : ancestor(node, 'method', 'class')?.kind === 'method';
      const owner = isUse ? ancestor(node, 'class', 'closure', 'arrowFunction', 'function') : undefined;
      if (owner?.kind !== 'class' || !owner.name || owner.classKind === 'trait' || owner.classKind === 'enum') return;
      if (node.first < document.tokens.partner(owner.last) || symbolKind(node) !== 'class') return;
      const spellings = [owner.name.name, fullNameOf(owner.name)];
      if (spellings.some((spelling) => spelling.toLowerCase() === node.name.toLowerCase()))
        report({ at: node, id: 'ownNameAnywhere', facts: { name: node.name } });
    }

    return {
      nodes: {
        ...(options.everywhere && { name: checkName, namedType: checkName }),
        staticFetch(node) {
          // A closure can be bound to another class.
          const owner = ancestor(node, 'class', 'closure');
          if (owner?.kind !== 'class' || owner.classKind !== 'class' || !owner.name) return;
          const name = node.class.kind === 'name' ? node.class.name : '';
          const isRooted = name[0] === '\\' && name === fullNameOf(owner.name);
          if (!options.everywhere && (name === owner.name.name || isRooted)) {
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
          gaps.before(node.operatorToken, 0, { id: 'beforeDoubleColon', facts: { className: name } });
          gaps.after(node.operatorToken, 0, { id: 'afterDoubleColon', facts: { className: name } });
        },
      },
    };
  },
});
