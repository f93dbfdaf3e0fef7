import { defineRule, type NodeOf, option, type PhpFile, quote } from '../../../src/rule-api.js';

type Class = NodeOf<'class'>;

interface ExtraClass {
  readonly name: string;
  readonly kind: Class['classKind'];
  /** An earlier one in the file is of the same kind. */
  readonly repeatsKind: boolean;
}

const wordsOf = (name: string): string[] =>
  name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g)?.map((word) => word.toLowerCase()) ?? [];

/** Their names share a word, or one mentions the other. */
function areRelated(php: PhpFile, one: Class, other: Class): boolean {
  const [name, otherName] = [one.name!.name, other.name!.name];
  const words = wordsOf(name);
  return (
    wordsOf(otherName).some((word) => words.includes(word)) ||
    php.text(one).includes(otherName) ||
    php.text(other).includes(name)
  );
}

export default defineRule({
  name: 'one-class-per-file',
  description:
    'Requires each class, interface, trait and enum to have a file of its own. Autoloaders and readers look for a class by the name of its file.',
  language: 'php',
  options: {
    allowRelated: option.boolean(
      false,
      'Accepts a class whose name shares a word with the first class, or where one of the two mentions the other.',
    ),
  },
  messages: {
    extraClass: ({ name }: ExtraClass) => `Move ${quote(name)} to a file of its own.`,
  },
  example: { bad: '<?php\nclass Cart\n{\n}\n\nclass Mailer\n{\n}\n', good: '<?php\nclass Cart\n{\n}\n' },
  create({ document, options, report }) {
    let main: Class | undefined;
    const kinds = new Set<string>();
    return {
      nodes: {
        class(node) {
          if (!node.name) return;
          const repeatsKind = kinds.has(node.classKind);
          kinds.add(node.classKind);
          main ??= node;
          if (node === main || (options.allowRelated && areRelated(document, main, node))) return;
          report({
            at: document.tokens.span(node.keyword, node.name.last),
            id: 'extraClass',
            facts: { name: node.name.name, kind: node.classKind, repeatsKind },
          });
        },
      },
    };
  },
});
