import { isMethodCall, type Link, linksOfSplitChain } from '../../../src/analysis/layout/chains.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { defineRule, insert, quote, remove } from '../../../src/rule-api.js';

export default defineRule({
  name: 'method-chain',
  description:
    'Requires a multi-line chain of method calls to start a line with its first method, and to break before each `->`, not after it. The calls then read as a list of steps. Properties that lead to the object may stay on the first line.',
  language: 'php',
  messages: {
    trailingArrow: ({ operator }: { operator: string }) => `Move ${quote(operator)} to the start of the next line.`,
    firstMethodBeside: () => 'Start a line with the first method of a split chain.',
  },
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
          id: 'trailingArrow',
          facts: { operator: link.operator },
          fix: () => [
            remove({ start: tokens.gapBefore(arrow).start, end: tokens.end(arrow) }),
            insert(tokens.start(member.first), link.operator),
          ],
        });
      } else if (isFirstMethod) {
        report({
          at: tokens.span(arrow, member.first),
          id: 'firstMethodBeside',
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
