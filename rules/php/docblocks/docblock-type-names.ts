import { defineRule, option, type PhpVisitor, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';
import { typesIn } from '../../../src/analysis/comments/doc-types.js';
import { docblockAt, docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';
import { leadingTypeOf, TAGS_WITH_TYPES } from '../../../src/analysis/comments/tag-types.js';

const write = ({ found, wanted }: { found: string; wanted: string }): string =>
  `Write ${quote(wanted)} for ${quote(found)}.`;

export default defineRule({
  name: 'docblock-type-names',
  description:
    'Requires the usual name and letter case for each built-in type in a docblock. Tools may take another spelling for a class. A name that the file imports or declares has no fix.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    lowerCase: option.list(
      ['array', 'bool', 'callable', 'false', 'float', 'int', 'mixed', 'null', 'string', 'true', 'void'],
      'The types that are written in lower case.',
    ),
    aliases: option.map({}, 'For each name to avoid, the one to use.'),
    returnAliases: option.map({}, "The same for a method's `@return` alone, such as `$this` for `this`."),
  },
  messages: { letterCase: write, alias: write, returnAlias: write },
  sameFaultAs: { letterCase: ['docblock-types'], alias: ['docblock-types'] },
  example: { bad: '<?php\n/** @var String[]|NULL $zones */\n', good: '<?php\n/** @var string[]|null $zones */\n' },
  create({ document, source, options, report }) {
    const aliases = new Map(Object.entries(options.aliases));
    const returnAliases = new Map(Object.entries(options.returnAliases));

    function isClass(name: string, token: TokenIndex): boolean {
      const { imports, statements } = document.names.scopeAt(token);
      return (
        imports.some(({ kind, alias }) => kind === 'class' && alias === name) ||
        statements.some((each) => each.kind === 'class' && each.name?.name === name)
      );
    }

    const nodes: PhpVisitor['nodes'] = {
      method(node) {
        const docblock = node.attributes.length === 0 && docblockOf(document, node);
        const tag = docblock ? tagsNamed(docblock, 'return')[0] : undefined;
        const [, head, union] = /^(@return\s+)([\w$@|[\]\\]+)(?:\s|$)/.exec(tag?.lines[0].text ?? '') ?? [];
        for (const { 0: found, index } of union?.matchAll(/[^|]+/g) ?? []) {
          const wanted = returnAliases.get(found);
          if (wanted === undefined || wanted === found) continue;
          const start = tag!.start + head.length + index;
          const at = { start, end: start + found.length };
          report({ at, id: 'returnAlias', facts: { found, wanted }, fix: () => replace(at, wanted) });
        }
      },
    };

    return {
      nodes: returnAliases.size > 0 ? nodes : {},
      tokens: {
        [Token.DocComment](token) {
          if (!document.tokens.text(token).includes('@')) return;
          for (const tag of docblockAt(document, token).tags) {
            const type = TAGS_WITH_TYPES.includes(tag.name) && leadingTypeOf(tag);
            for (const { kind, start, end } of type ? typesIn(type) : []) {
              if (kind !== 'name') continue;
              const found = source.text.slice(start, end);
              const lower = found.toLowerCase();
              const wanted = aliases.get(found) ?? (options.lowerCase.includes(lower) ? lower : found);
              if (wanted === found) continue;
              report({
                at: { start, end },
                id: aliases.has(found) ? 'alias' : 'letterCase',
                facts: { found, wanted },
                fix: () => (isClass(found, token) ? undefined : replace({ start, end }, wanted)),
              });
            }
          }
        },
      },
    };
  },
});
