import type { Others } from './fixer.js';

/** `header_comment` writes its docblock last, and so undoes what other fixers change in it. */
export function sparesHeader(others: Others): (facts: { readonly isHeader: boolean }) => boolean {
  const isWritten = others.optionsOf('header_comment')?.comment_type === 'PHPDoc';
  return ({ isHeader }) => !(isHeader && isWritten);
}
