import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, each, isSetVisibility, type Node, option, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'modifier-spacing',
  description:
    'Requires one space after a visibility, `static` and `readonly`. Aligned declarations have to be aligned again whenever a longer one is added. A list of properties may start on the next line.',
  language: 'php',
  options: { all: option.boolean(false, 'Also checks `abstract`, `final` and `var`.') },
  messages: {
    afterModifier: gapMessage<{ declaration: Node['kind']; modifier: Token; isForSet: boolean }>(),
  },
  example: {
    bad: '<?php\nclass Cart\n{\n    public   $items;\n}\n',
    good: '<?php\nclass Cart\n{\n    public $items;\n}\n',
  },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    const { after } = gapChecks(context);

    function check(modifier: TokenIndex, declaration: Node['kind'], mayBreak: boolean): void {
      const kind = tokens.kind(modifier);
      const isForSet = isSetVisibility(tokens, modifier);
      const fault = { id: 'afterModifier', facts: { declaration, modifier: kind, isForSet }, mayBreak } as const;
      if (kind === Token.Abstract || kind === Token.Final || kind === Token.Var) {
        if (options.all) after(modifier, 1, fault);
      } else if (isForSet) after(tokens.partner(tokens.next(modifier)), 1, fault);
      else after(modifier, 1, fault);
    }

    return {
      nodes: {
        ...each(
          ['class', 'method', 'classConstants', 'parameter', 'closure', 'arrowFunction'],
          ({ kind, modifiers }) => {
            for (const modifier of modifiers) check(modifier, kind, false);
          },
        ),
        properties({ modifiers, properties }) {
          for (const each of modifiers)
            check(each, 'properties', properties.length > 1 && tokens.next(each) === properties[0].first);
        },
        static: ({ first, variables }) => check(first, 'static', variables.length > 1),
      },
    };
  },
});
