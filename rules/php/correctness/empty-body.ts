import { defineRule, each, type Node, option, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-body',
  description:
    'Forbids a control structure with an empty body. It is either unfinished or not needed, and an empty `catch` hides errors.',
  language: 'php',
  options: { allowComment: option.boolean(true, 'Accepts a body that holds a comment.') },
  messages: {
    empty: ({ keyword }: { keyword: string }) => `This \`${keyword}\` does nothing: remove it, or give it a body.`,
  },
  example: {
    bad: '<?php\ntry {\n    ship();\n} catch (Late $late) {\n}\n',
    good: '<?php\ntry {\n    ship();\n} catch (Late $late) {\n    warn($late);\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    const check = ({ first }: Node, opener: TokenIndex, closer: TokenIndex): void => {
      if ((options.allowComment ? tokens.nextVisible(opener) : tokens.next(opener)) !== closer) return;
      report({ at: first, id: 'empty', facts: { keyword: tokens.text(first).toLowerCase() } });
    };
    return {
      nodes: {
        ...each(['if', 'else', 'for', 'foreach', 'while', 'do', 'switch', 'try', 'catch', 'finally'], (node) => {
          if (node.body.kind === 'block') check(node, node.body.first, node.body.closer);
        }),
        match: (node) => check(node, tokens.partner(node.last), node.last),
      },
    };
  },
});
