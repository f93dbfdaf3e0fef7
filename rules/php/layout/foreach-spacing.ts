import { defineRule, type TokenIndex } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

type Separator = 'as' | '=>';

export default defineRule({
  name: 'foreach-spacing',
  description:
    'Requires one space on each side of the `as` and the `=>` in the header of a `foreach`. The list, the key and the value are then easy to tell apart.',
  language: 'php',
  messages: {
    /** `indent` is the number of characters before a separator that starts its line. */
    beforeSeparator: gapMessage<{ separator: Separator; indent: number | undefined }>(),
    afterSeparator: gapMessage<{ separator: Separator }>(),
  },
  example: {
    bad: '<?php\nforeach ($prices  as $name=>$price) {\n    show($name, $price);\n}\n',
    good: '<?php\nforeach ($prices as $name => $price) {\n    show($name, $price);\n}\n',
  },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function check(keyword: TokenIndex, token: TokenIndex, separator: Separator): void {
      const at = tokens.line(token) === tokens.line(keyword) ? token : keyword;
      const indent = tokens.startsLine(token) ? context.source.indentOf(tokens.line(token)).length : undefined;
      gaps.before(token, 1, { id: 'beforeSeparator', facts: { separator, indent }, at });
      gaps.after(token, 1, { id: 'afterSeparator', facts: { separator }, at });
    }

    return {
      nodes: {
        foreach({ first, source, key }) {
          check(first, tokens.next(source.last), 'as');
          if (key) check(first, tokens.next(key.last), '=>');
        },
      },
    };
  },
});
