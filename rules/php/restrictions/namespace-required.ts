import { defineRule, option, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'namespace-required',
  description:
    'Requires each class to be declared in a namespace. Its name then cannot clash with a class of PHP or of another package. A block `namespace { }` chooses the global namespace on purpose, and is left alone.',
  language: 'php',
  options: {
    vendor: option.boolean(false, "Requires at least two levels, of which the first is the vendor's name."),
  },
  messages: {
    noNamespace: ({ name }: { name: string }) => `Declare ${quote(name)} in a namespace.`,
    noVendor: ({ name }: { name: string }) =>
      `Declare ${quote(name)} in a namespace below a vendor's name, such as \`Vendor\\Package\`.`,
  },
  example: { bad: '<?php\nclass Cart\n{\n}\n', good: '<?php\nnamespace Shop;\n\nclass Cart\n{\n}\n' },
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
            report({ at, id: 'noNamespace', facts: { name: name.name } });
          } else if (options.vendor && !document.names.scopeAt(keyword).namespace.includes('\\')) {
            report({ at, id: 'noVendor', facts: { name: name.name } });
          }
        },
      },
    };
  },
});
