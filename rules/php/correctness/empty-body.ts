import { defineRule, each, type Node, option, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-body',
  description: 'Reports a control structure with nothing in its body.',
  language: 'php',
  options: { allowComment: option.boolean(true, 'Accepts a body that holds a comment.') },
  example: {
    bad: '<?php\ntry {\n    ship();\n} catch (Late $late) {\n}\n',
    good: '<?php\ntry {\n    ship();\n} catch (Late $late) {\n    warn($late);\n}\n',
  },
  phpcs: { 'Generic.CodeAnalysis.EmptyStatement': { options: { allowComment: false } } },
  create({ document: { tokens }, options, report }) {
    const check = ({ first }: Node, opener: TokenIndex, closer: TokenIndex): void => {
      if ((options.allowComment ? tokens.nextVisible(opener) : tokens.next(opener)) !== closer) return;
      const keyword = tokens.text(first).toLowerCase();
      report({
        at: first,
        message: `This \`${keyword}\` does nothing: remove it, or give it a body.`,
        phpcs: `Generic.CodeAnalysis.EmptyStatement.Detected${keyword[0].toUpperCase()}${keyword.slice(1)}`,
      });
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
