import { defineRule, option, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'namespace-required',
  description:
    'Declares each class in a namespace. A block `namespace { }` chooses the global one on purpose, and passes.',
  language: 'php',
  options: {
    vendor: option.boolean(false, "The namespace has at least two levels, the first being the vendor's name."),
  },
  example: { bad: '<?php\nclass Cart\n{\n}\n', good: '<?php\nnamespace Shop;\n\nclass Cart\n{\n}\n' },
  phpcs: { 'PSR1.Classes.ClassDeclaration': {} },
  create({ document, options, report }) {
    let hasNamespace = false;
    return {
      nodes: {
        namespace() {
          hasNamespace = true;
        },
        class({ name, keyword }) {
          if (!name) return;
          const at = document.tokens.span(keyword, name.last);
          if (!hasNamespace) {
            const message = `Declare ${quote(name.name)} in a namespace.`;
            report({ at, message, phpcs: 'PSR1.Classes.ClassDeclaration.MissingNamespace' });
          } else if (options.vendor && !document.names.scopeAt(keyword).namespace.includes('\\')) {
            report({
              at,
              message: `Declare ${quote(name.name)} in a namespace below a vendor's name, such as \`Vendor\\Package\`.`,
            });
          }
        },
      },
    };
  },
});
