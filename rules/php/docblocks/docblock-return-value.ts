import { defineRule, isKind, type Node, quote, visit } from '../../../src/rule-api.js';
import { CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import { rowsNamed } from '../../../src/analysis/comments/tag-values.js';

/** The first `return` or `yield` of a body. */
function firstResult(body: Node): { node: Node; hasValue: boolean } | undefined {
  let result: { node: Node; hasValue: boolean } | undefined;
  visit(body, (node) => {
    if (result) return false;
    if (isKind(node, 'return', 'yield')) result = { node, hasValue: node.value !== null };
    else if (node.kind === 'yieldFrom') result = { node, hasValue: true };
    return !isKind(node, 'closure', 'class');
  });
  return result;
}

export default defineRule({
  name: 'docblock-return-value',
  description:
    "Requires the `@return` to agree with the function's first `return` or `yield` on whether there is a value. Callers trust the tag. The types `mixed` and `never`, and unions with `void`, fit any body.",
  language: 'php',
  options: CALLABLE_OPTIONS,
  messages: {
    voidWithValue: () => 'The function returns a value. Give its type in place of `void`.',
    neverReturns: ({ type }: { type: string }) =>
      `The function has no \`return\`. Write \`void\` or \`never\` in place of ${quote(type)}.`,
    emptyReturn: ({ type }: { type: string }) => `Return a value here: the docblock promises ${quote(type)}.`,
  },
  example: {
    bad: '<?php\n/** @return void */\nfunction weigh()\n{\n    return 5;\n}\n',
    good: '<?php\n/** @return int */\nfunction weigh()\n{\n    return 5;\n}\n',
  },
  create: ({ document, options, report }) =>
    onAttachedCallables(document, options, ({ body }, docblock) => {
      const rows = rowsNamed(document, docblock, 'return');
      if (!body || rows.length !== 1) return;
      const [{ nameSpan: at, value }] = rows;
      const type = /^\S*/.exec(value.text)![0].replace(/(?<=\w)[^\w|<({[\]\\]+$/, '');
      if (/^(?:mixed|never|)$/.test(type) || (type !== 'void' && type.split('|').includes('void'))) return;
      const result = firstResult(body);
      if (type === 'void') {
        if (result?.hasValue) report({ at, id: 'voidWithValue' });
      } else if (!result) {
        report({ at, id: 'neverReturns', facts: { type } });
      } else if (!result.hasValue) {
        report({ at: result.node.first, id: 'emptyReturn', facts: { type } });
      }
    }),
});
