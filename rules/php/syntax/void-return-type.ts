import { defineRule, each, type FunctionLike, isKind, option, visit } from '../../../src/rule-api.js';
import { docblockOf, tagsNamed } from '../../../src/analysis/comments/docblock.js';

const VOID_TYPE = 701;
const MAGIC_WITHOUT_VOID = /^__(?!(?:set|unset|invoke|wakeup|unserialize)$)/i;

function givesValue(body: NonNullable<FunctionLike['body']>): boolean {
  let found = false;
  visit(body, (node) => {
    found ||= isKind(node, 'yield', 'yieldFrom') || (node.kind === 'return' && node.value !== null);
    return !found && !isKind(node, 'function', 'closure', 'class');
  });
  return found;
}

export default defineRule({
  name: 'void-return-type',
  description:
    'Requires the return type `void` on a function that returns nothing. Callers then know that there is no result. A function whose docblock names another type is left alone. There is no fix, since methods that override it would have to change too.',
  language: 'php',
  options: { closures: option.boolean(true, 'Also checks closures.') },
  messages: { missingVoid: () => 'Add the return type `void`.' },
  example: { bad: '<?php\nfunction clear() {}\n', good: '<?php\nfunction clear(): void {}\n' },
  create: ({ document, options, phpVersion, report }) => ({
    nodes: each(['function', 'method', 'closure'], (node) => {
      if (node.returnType || phpVersion < VOID_TYPE || (node.kind === 'closure' && !options.closures)) return;
      if (node.kind === 'method' && MAGIC_WITHOUT_VOID.test(node.name.name)) return;
      const docblock = docblockOf(document, node);
      const documented = docblock ? tagsNamed(docblock, 'return') : [];
      if (documented.some(({ type }) => type?.text !== 'void')) return;
      if (node.body ? !givesValue(node.body) : documented.length > 0)
        report({ at: node.parameters.last, id: 'missingVoid' });
    }),
  }),
});
