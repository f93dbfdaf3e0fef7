import { defineRule, option, Token } from '../../../src/rule-api.js';
import { ANONYMOUS_CLASS } from '../../../src/analysis/layout/brace-codes.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

export default defineRule({
  name: 'anonymous-class-header',
  description: 'Spaces the `class` of an anonymous class from its arguments and from its opening brace.',
  language: 'php',
  options: {
    spaceBeforeArguments: option.boolean(true, 'Writes `new class ($a)`, as for a closure; else `new class($a)`.'),
  },
  example: { bad: '<?php\n$spy = new class($log) {\n};\n', good: '<?php\n$spy = new class ($log) {\n};\n' },
  phpcs: { [ANONYMOUS_CLASS]: {} },
  create(context) {
    const { tokens } = context.document;
    const gaps = gapChecks(context);
    const phpcs = `${ANONYMOUS_CLASS}.SpaceAfterKeyword`;
    return {
      nodes: {
        class({ name, keyword, last }) {
          if (name) return;
          const next = tokens.next(keyword);
          const opener = tokens.partner(last);
          if (tokens.kind(next) === Token.OpenParen)
            gaps.after(keyword, context.options.spaceBeforeArguments ? 1 : 0, { phpcs });
          gaps.before(opener, 1, { mayBreak: true, phpcs: next === opener ? phpcs : undefined });
        },
      },
    };
  },
});
