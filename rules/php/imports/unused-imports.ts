import {
  defineRule,
  each,
  type Edit,
  type Import,
  type NodeOf,
  option,
  quote,
  remove,
  Token,
  type Tokens,
} from '../../../src/rule-api.js';

/** The first segment of each name that does not start at the root, in lower case. */
const wordsIn = (text: string): string[] =>
  text.toLowerCase().match(/(?<![\w\\$\x80-\uffff])[a-z_\x80-\uffff][\w\x80-\uffff]*/g) ?? [];

function removeStatement(tokens: Tokens, { first, last }: NodeOf<'import'>): Edit {
  const { source } = tokens;
  if (tokens.kind(last) === Token.CloseTag) return remove(tokens.span(first, tokens.previous(last)));
  const below = tokens.line(last) + 1;
  if (!tokens.startsLine(first) || !tokens.endsLine(last) || below > source.lineCount) {
    return remove({
      start: tokens.start(first),
      end: tokens.endsLine(last) ? tokens.end(last) : tokens.gapAfter(last).end,
    });
  }
  const isBetweenBlankLines =
    below < source.lineCount && source.isBlank(below) && source.isBlank(tokens.line(first) - 1);
  return remove({
    start: source.lineStart(tokens.line(first)),
    end: source.lineStart(isBetweenBlankLines ? below + 1 : below),
  });
}

function removeItem(tokens: Tokens, item: NodeOf<'importItem'>): Edit {
  const statement = item.parent as NodeOf<'import'>;
  if (statement.items.length === 1) return removeStatement(tokens, statement);
  if (item === statement.items.at(-1)) return remove(tokens.span(tokens.previous(item.first), item.last));
  return remove({ start: tokens.start(item.first), end: tokens.gapAfter(tokens.next(item.last)).end });
}

export default defineRule({
  name: 'unused-imports',
  description:
    'Forbids imports that nothing uses. They suggest a dependency that the file does not have. One that a comment still mentions has no fix, since tools may read it there.',
  language: 'php',
  options: {
    docblocks: option.boolean(true, 'A name in the tags of a docblock or block comment counts as a use.'),
    ignoredTagNames: option.list([], 'Tags whose own name is no use of a class, such as `@test`.'),
    ignoredTags: option.list([], 'Tags in which nothing is a use, such as `@group`.'),
  },
  messages: {
    unused: ({ name }: { name: string }) => `Remove the import of ${quote(name)}, which the code does not use.`,
  },
  example: {
    bad: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n\nnew Cart();\n',
    good: '<?php\nuse Shop\\Cart;\n\nnew Cart();\n',
  },
  create({ document, source, options, report }) {
    const used = new Set<Import | undefined>();

    function wordsInTags(comment: string): string[] {
      if (!options.docblocks || !comment.startsWith('/*')) return [];
      return Array.from(comment.matchAll(/(@[\w\\-]+)([^@]*)/g)).flatMap(([, tag, text]) =>
        options.ignoredTags.includes(tag)
          ? []
          : wordsIn(options.ignoredTagNames.includes(tag) ? text : `${tag} ${text}`),
      );
    }

    return {
      inStrings: true,
      nodes: each(['name', 'namedType', 'constantFetch'], (node) => used.add(document.names.importFor(node))),
      file() {
        const unused = document.names.scopes.flatMap(({ imports }) => imports.filter((each) => !used.has(each)));
        if (unused.length === 0) return;
        const comments = document.comments().map(({ start, end }) => source.text.slice(start, end));
        const documented = new Set(comments.flatMap(wordsInTags));
        const mentioned = new Set(comments.filter((comment) => comment.includes('@')).flatMap(wordsIn));
        for (const { alias, fullName, item } of unused) {
          if (documented.has(alias.toLowerCase())) continue;
          report({
            at: item,
            id: 'unused',
            facts: { name: fullName },
            fix: () => (mentioned.has(alias.toLowerCase()) ? undefined : removeItem(document.tokens, item)),
          });
        }
      },
    };
  },
});
