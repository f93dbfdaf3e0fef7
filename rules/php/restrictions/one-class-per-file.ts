import { defineRule, type NodeOf, option, type PhpFile, quote } from '../../../src/rule-api.js';

type Class = NodeOf<'class'>;

const ONE_OF_A_KIND: Partial<Record<Class['classKind'], string>> = {
  class: 'Generic.Files.OneClassPerFile',
  interface: 'Generic.Files.OneInterfacePerFile',
  trait: 'Generic.Files.OneTraitPerFile',
};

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
  description: 'Gives each class, interface, trait and enum a file of its own.',
  language: 'php',
  options: {
    allowRelated: option.boolean(
      false,
      'Passes a class that shares a word of its name with the first, or where one mentions the other.',
    ),
  },
  example: { bad: '<?php\nclass Cart\n{\n}\n\nclass Mailer\n{\n}\n', good: '<?php\nclass Cart\n{\n}\n' },
  phpcs: {
    'PSR1.Classes.ClassDeclaration': {},
    'Generic.Files.OneObjectStructurePerFile': {},
    ...Object.fromEntries(Object.values(ONE_OF_A_KIND).map((sniff) => [sniff, {}])),
  },
  create({ document, options, report }) {
    let main: Class | undefined;
    const kinds = new Set<string>();
    return {
      nodes: {
        class(node) {
          if (!node.name) return;
          const sameKind = kinds.has(node.classKind) ? ONE_OF_A_KIND[node.classKind] : undefined;
          kinds.add(node.classKind);
          main ??= node;
          if (node === main || (options.allowRelated && areRelated(document, main, node))) return;
          report({
            at: document.tokens.span(node.keyword, node.name.last),
            message: `Move ${quote(node.name.name)} to a file of its own.`,
            phpcs: [
              'PSR1.Classes.ClassDeclaration.MultipleClasses',
              'Generic.Files.OneObjectStructurePerFile.MultipleFound',
              ...(sameKind ? [`${sameKind}.MultipleFound`] : []),
            ],
          });
        },
      },
    };
  },
});
