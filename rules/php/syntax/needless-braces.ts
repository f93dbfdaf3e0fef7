import { defineRule, type Edit, option, remove, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'needless-braces',
  description:
    'Forbids braces that group nothing: a block with no header, and a group of one import. They suggest a scope that PHP does not have.',
  language: 'php',
  options: { namespaces: option.boolean(false, 'Also the braces of the only namespace in a file.') },
  messages: {
    bareBlock: () => 'Remove these braces, which belong to no statement.',
    groupOfOne: () => 'Remove the braces around a single import.',
    onlyNamespace: () => 'End the declaration with `;`, as the file has no other namespace.',
  },
  example: { bad: '<?php\n{start();}\n', good: '<?php\nstart();\n' },
  create({ document: { tokens, program }, options, report }) {
    const removePair = (closer: TokenIndex): Edit[] =>
      [tokens.partner(closer), closer].map((brace) => remove(tokens.span(brace)));
    return {
      nodes: {
        block({ parent, first, last }) {
          if ('statements' in parent! && tokens.kind(tokens.previous(first)) !== Token.CloseTag)
            report({ at: first, id: 'bareBlock', fix: () => removePair(last) });
        },
        import({ prefix, items, last }) {
          const closer = tokens.previous(last);
          if (!prefix || items.length > 1 || tokens.previous(closer) !== items[0].last || items[0].importKind) return;
          const opener = tokens.partner(closer);
          const inside = tokens.text(items[0].first, items[0].last);
          report({ at: opener, id: 'groupOfOne', fix: () => replace(tokens.span(opener, closer), inside) });
        },
        namespace({ name, braced, opener, last }) {
          if (!options.namespaces || !braced || !name || tokens.kind(tokens.next(last)) !== Token.EndOfFile) return;
          if (program.statements.filter(({ kind }) => kind === 'namespace').length > 1) return;
          const start = tokens.previousVisible(opener) === name.last ? tokens.end(name.last) : tokens.start(opener);
          report({
            at: opener,
            id: 'onlyNamespace',
            fix: () => [replace({ start, end: tokens.end(opener) }, ';'), remove(tokens.span(last))],
          });
        },
      },
    };
  },
});
