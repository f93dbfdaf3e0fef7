import { defineRule, insert, type Node, quoteWhole } from '../../../src/rule-api.js';

export default defineRule({
  name: 'indirect-braces',
  description:
    'Requires braces around a variable that names another variable or a member, as in `$row->{$column}`. They show where the name ends, which PHP 5 and PHP 7 decide differently.',
  language: 'php',
  messages: { noBraces: ({ code }: { code: string }) => `Write ${quoteWhole(`{${code}}`)}, with braces.` },
  example: { bad: '<?php\necho $row->$column;\n', good: '<?php\necho $row->{$column};\n' },
  create({ document: php, report }) {
    function check(name: Node | null, owner: Node): void {
      if (name?.kind !== 'variable' || name.name === null || name.last !== owner.last) return;
      const { start, end } = php.span(name);
      report({
        at: name,
        id: 'noBraces',
        facts: { code: php.text(name) },
        fix: () => [insert(start, '{'), insert(end, '}')],
      });
    }
    return {
      inStrings: true,
      nodes: { variable: (node) => check(node.expression, node), propertyFetch: (node) => check(node.member, node) },
    };
  },
});
