import {
  type Body,
  type BodyKind,
  bodyListeners,
  hasBracesInHeader,
  hasWrappedInterfaces,
} from '../../../src/analysis/layout/bodies.js';
import { defineRule, option, remove, replace } from '../../../src/rule-api.js';

const KINDS = {
  classes: 'class',
  functions: 'function',
  'anonymous-classes': 'anonymous class',
  closures: 'closure',
} as const satisfies Record<string, BodyKind>;

export default defineRule({
  name: 'empty-body-style',
  description:
    'Requires an empty class or function body to be written as `{}` at the end of its header. This shows at a glance that the body is empty. A body with a comment is left alone. Use this rule with `allowCollapsed` on `brace-style` and `closing-brace`.',
  language: 'php',
  options: {
    kinds: option.choices(
      ['classes', 'functions', 'anonymous-classes', 'closures'],
      ['classes', 'functions'],
      'The bodies to check.',
    ),
    everyHeader: option.boolean(
      false,
      'Also checks a body after a split list of interfaces, or after a comment. Below a comment, `{}` stays where it is.',
    ),
  },
  messages: {
    notCollapsed: () => 'Write an empty body as `{}`, one space after its header.',
    notClosed: () => 'Write an empty body as `{}`.',
  },
  example: {
    bad: '<?php\nclass OutOfStock extends Exception\n{\n}\n',
    good: '<?php\nclass OutOfStock extends Exception {}\n',
  },
  create({ document: { tokens }, options, report }) {
    function check({ kind, owner, opener, closer }: Body): void {
      if (tokens.nextVisible(opener) !== closer || !options.kinds.some((each) => KINDS[each] === kind)) return;
      if (hasBracesInHeader(tokens, owner)) return;
      const header = tokens.previous(opener);
      const span = { start: tokens.end(header), end: tokens.end(closer) };
      if (options.everyHeader && tokens.hasCommentBetween(header, opener) && closer > opener + 1)
        return report({ at: tokens.span(opener, closer), id: 'notClosed', fix: () => remove(tokens.gapAfter(opener)) });
      const isWrapped = !options.everyHeader && owner.kind === 'class' && hasWrappedInterfaces(tokens, owner);
      if (isWrapped || tokens.hasCommentBetween(header, opener) || tokens.text(header + 1, closer) === ' {}') return;
      report({
        at: tokens.span(opener, closer),
        id: 'notCollapsed',
        fix: () => replace(span, ' {}'),
      });
    }

    return { nodes: bodyListeners(tokens, check) };
  },
});
