import { defineRule, option, Token } from '../../../src/rule-api.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';

export default defineRule({
  name: 'anonymous-class-header',
  description:
    'Requires one space between the `class` of an anonymous class and its arguments, and one before its opening brace. The keyword then does not look like the name of a function.',
  language: 'php',
  options: {
    spaceBeforeArguments: option.boolean(
      true,
      'Requires `new class ($a)`, as for a closure. If false, requires `new class($a)`.',
    ),
  },
  messages: {
    afterKeyword: gapMessage(),
    breakAfterKeyword: gapMessage(),
    beforeBrace: gapMessage<{ followsKeyword: boolean }>(),
  },
  example: { bad: '<?php\n$spy = new class($log) {\n};\n', good: '<?php\n$spy = new class ($log) {\n};\n' },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    return {
      nodes: {
        class({ name, keyword, last }) {
          if (name) return;
          const next = tokens.next(keyword);
          const opener = tokens.partner(last);
          if (tokens.kind(next) === Token.OpenParen)
            gaps.after(keyword, context.options.spaceBeforeArguments ? 1 : 0, { id: 'afterKeyword' });
          else if (next !== opener && tokens.endsLine(keyword)) gaps.after(keyword, 1, { id: 'breakAfterKeyword' });
          gaps.before(opener, 1, { id: 'beforeBrace', facts: { followsKeyword: next === opener }, mayBreak: true });
        },
      },
    };
  },
});
