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
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';

interface ImportFacts {
  readonly name: string;
  /** It stands right after `use`: in no braces, and after no comma. */
  readonly startsStatement: boolean;
}

function factsOf({ fullName, item }: Import): ImportFacts {
  const { prefix, items } = item.parent as NodeOf<'import'>;
  return { name: fullName, startsStatement: !prefix && items[0] === item };
}

/** A name of the namespace itself resolves without it. */
function isOfNamespace({ fullName, alias, item }: Import, namespace: string): boolean {
  return !item.alias && fullName === (namespace === '' ? alias : `${namespace}\\${alias}`);
}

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
    anyMention: option.boolean(
      false,
      'The name counts as a use anywhere in a comment, and where it is an enum case, a label or a bare key.',
    ),
    ownNamespace: option.boolean(false, 'Also forbids importing a class of the namespace itself.'),
    anyOwnName: option.boolean(
      false,
      'With `ownNamespace`: also a function, a constant, and a name outside any namespace.',
    ),
    ignoredTagNames: option.list([], 'Tags whose own name is no use of a class, such as `@test`.'),
    ignoredTags: option.list([], 'Tags in which nothing is a use, such as `@group`.'),
  },
  messages: {
    unused: ({ name }: ImportFacts) => `Remove the import of ${quote(name)}, which the code does not use.`,
    ownNamespace: ({ name }: ImportFacts) => `Remove the import of ${quote(name)}, which is in this namespace.`,
  },
  example: {
    bad: '<?php\nuse Shop\\Cart;\nuse Shop\\Till;\n\nnew Cart();\n',
    good: '<?php\nuse Shop\\Cart;\n\nnew Cart();\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;
    const used = new Set<Import | undefined>();
    const lookalikes = new Set<string>();

    function wordsInTags(comment: TokenIndex): string[] {
      if (!options.docblocks || !tokens.text(comment).startsWith('/*')) return [];
      const { summary, tags } = docblockAt(document, comment);
      // A tag may also start within a line, as `{@see}` and nested annotations do.
      const texts = [summary, ...tags.map(({ lines }) => lines.map(({ text }) => text).join('\n'))];
      return texts
        .flatMap((text) => text.split(/(?=@)/))
        .flatMap((text) => {
          const tag = /^@[\w\\-]+/.exec(text)?.[0];
          if (!tag || options.ignoredTags.includes(tag)) return [];
          return wordsIn(options.ignoredTagNames.includes(tag) ? text.slice(tag.length) : text);
        });
    }

    function reportUnused(unused: readonly Import[]): void {
      const comments = document.comments().map(({ start }) => tokens.at(start));
      const start = document.program.statements.find(({ kind }) => kind === 'namespace')?.first ?? 0;
      const documented = new Set(
        options.anyMention
          ? comments.filter((comment) => comment > start).flatMap((comment) => wordsIn(tokens.text(comment)))
          : comments.flatMap(wordsInTags),
      );
      const texts = options.anyMention ? [] : comments.map((comment) => tokens.text(comment));
      const mentioned = new Set(texts.filter((text) => text.includes('@')).flatMap(wordsIn));
      for (const imported of unused) {
        const { alias, item } = imported;
        if (documented.has(alias.toLowerCase()) || lookalikes.has(alias.toLowerCase())) continue;
        report({
          at: item,
          id: 'unused',
          facts: factsOf(imported),
          fix: () => (mentioned.has(alias.toLowerCase()) ? undefined : removeItem(tokens, item)),
        });
      }
    }

    return {
      inStrings: true,
      nodes: {
        ...each(['name', 'namedType', 'constantFetch'], (node) => used.add(document.names.importFor(node))),
        ...(options.anyMention &&
          each(['enumCase', 'label', 'offset', 'traitRule'], ({ children }) => {
            for (const child of children) if (child.kind === 'identifier') lookalikes.add(child.name.toLowerCase());
          })),
      },
      file() {
        const unused: Import[] = [];
        for (const { namespace, imports } of document.names.scopes) {
          for (const imported of imports) {
            const { kind, item } = imported;
            const isChecked = options.ownNamespace && (options.anyOwnName || (kind === 'class' && namespace !== ''));
            if (isChecked && isOfNamespace(imported, namespace))
              report({ at: item, id: 'ownNamespace', facts: factsOf(imported), fix: () => removeItem(tokens, item) });
            else if (!used.has(imported)) unused.push(imported);
          }
        }
        if (unused.length > 0) reportUnused(unused);
      },
    };
  },
});
