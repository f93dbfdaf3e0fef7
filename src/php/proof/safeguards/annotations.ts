import type { PhpFile } from '../../php-file.js';

/** By custom an annotation starts with a capital, and a plain tag does not. */
const ANNOTATION = /(?<![\w@])@([A-Z]\w*)/g;

function importsOfAnnotations(php: PhpFile, aliases: ReadonlySet<string>): string {
  return php.names.scopes
    .flatMap(({ imports }) => imports)
    .filter(({ kind, alias }) => kind === 'class' && aliases.has(alias.toLowerCase()))
    .map(({ alias, fullName }) => `${alias} ${fullName}`.toLowerCase())
    .sort()
    .join();
}

/** Libraries such as Doctrine find the class of `@Entity` or `@ORM\Entity` through the file's imports. */
export function keepsAnnotations(before: PhpFile, after: PhpFile): boolean {
  const { text } = before.source;
  const docblocks = before.comments().filter(({ start }) => text.startsWith('/**', start));
  const names = docblocks.flatMap(({ start, end }) => [...text.slice(start, end).matchAll(ANNOTATION)]);
  const aliases = new Set(names.map(([, name]) => name.toLowerCase()));
  return aliases.size === 0 || importsOfAnnotations(before, aliases) === importsOfAnnotations(after, aliases);
}
