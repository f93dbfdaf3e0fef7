import { defineRule, insert, quote, remove } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { isMethodCall, type Link, linksOfSplitChain } from '../../../src/analysis/layout/chains.js';

export default defineRule({
  name: 'method-chain',
  description:
    'Once a chain of method calls is split over lines, starts a line with its first method, and breaks it before ' +
    'each `->`, not after. Properties that lead to the object may stay on the first line.',
  language: 'php',
  example: {
    bad: '<?php\n$this->mailer->to($buyer)\n    ->send();\n',
    good: '<?php\n$this->mailer\n    ->to($buyer)\n    ->send();\n',
  },
  create(context) {
    const { document, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    function checkLink(link: Link, isFirstMethod: boolean): void {
      const { first, object, operatorToken: arrow, member } = link;
      if (tokens.endLine(object.last) < tokens.line(arrow)) return;
      if (tokens.line(member.first) > tokens.line(arrow)) {
        report({
          at: arrow,
          message: `Move ${quote(link.operator)} to the start of the next line.`,
          fix: () => [
            remove({ start: tokens.gapBefore(arrow).start, end: tokens.end(arrow) }),
            insert(tokens.start(member.first), link.operator),
          ],
        });
      } else if (isFirstMethod) {
        report({
          at: tokens.span(arrow, member.first),
          message: 'Start a line with the first method of a split chain.',
          fix: () => [breaks.before(arrow, first, 1), ...breaks.follow(arrow, link.parent!.last, first, 1)],
        });
      }
    }

    return {
      nodes: {
        propertyFetch(last) {
          const links = linksOfSplitChain(tokens, last);
          const firstMethod = links.find(isMethodCall);
          for (const link of links) checkLink(link, link === firstMethod);
        },
      },
    };
  },
});
