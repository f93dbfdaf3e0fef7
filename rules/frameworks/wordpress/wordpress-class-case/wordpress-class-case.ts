import { type ClassUse, classUseOf } from '../../../../src/analysis/wordpress/class-uses.js';
import { defineRule, each, quoteWhole, symbolKind } from '../../../../src/rule-api.js';

export default defineRule({
  name: 'wordpress-class-case',
  description:
    'Requires the classes of WordPress and of its bundled libraries to be written in the letter case of their declarations. PHP ignores the case, but an autoloader or a search may not.',
  language: 'php',
  messages: {
    wrongCase: ({ declared }: ClassUse & { declared: string }) => `Write ${quoteWhole(declared)}, as it is declared.`,
  },
  example: { bad: '<?php\n$posts = new wp_query( $args );\n', good: '<?php\n$posts = new WP_Query( $args );\n' },
  async prepare() {
    const { CLASSES } = await import('./classes.js');
    return new Map(
      CLASSES.trim()
        .split(/\s/)
        .map((name) => [name.toLowerCase(), name]),
    );
  },
  create: ({ document: php, prepared: classes, report }) => ({
    nodes: each(['name', 'namedType'], (node) => {
      if (symbolKind(node) !== 'class') return;
      const name = php.names.resolve(node);
      const declared = classes.get(name.toLowerCase());
      if (declared && declared !== name)
        report({ at: node, id: 'wrongCase', facts: { ...classUseOf(php, node), declared } });
    }),
  }),
});
