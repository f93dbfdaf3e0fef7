import {
  defineRule,
  type Expression,
  isKind,
  type Node,
  type NodeOf,
  plural,
  quote,
  visit,
} from '../../../src/rule-api.js';
import { attachedDocblock, closerOf } from '../../../src/analysis/comments/attached.js';
import type { Callable } from '../../../src/analysis/comments/documented.js';
import { rowsNamed } from '../../../src/analysis/comments/tag-values.js';

function ownerOf({ parent }: Node): Callable | undefined {
  let node = parent;
  while (node && !isKind(node, 'function', 'method', 'closure', 'class')) node = node.parent;
  return node && isKind(node, 'function', 'method') ? node : undefined;
}

/** The start of a chain of calls and operators. */
function headOf(expression: Expression): Node {
  let node: Node = expression;
  while (node.children[0]?.first === node.first) node = node.children[0];
  return node;
}

/** The classes that a `throw` names, itself or through the last `catch` before it. */
function classesOf(operand: Expression, lastCatch: NodeOf<'catch'> | undefined): string[] {
  const head = headOf(operand);
  if (head.kind === 'variable')
    return lastCatch?.variable?.name === head.name ? lastCatch.types.map(({ name }) => name) : [];
  const named = head.kind === 'new' ? head.class : head;
  if (head.parent?.kind === 'call') return [];
  return named.kind === 'name' && !/^(?:self|static|parent)$/i.test(named.name) ? [named.name] : [];
}

function classesThrownIn(body: Node): string[] {
  const thrown = new Set<string>();
  let lastCatch: NodeOf<'catch'> | undefined;
  visit(body, (node) => {
    if (node.kind === 'catch') lastCatch = node;
    else if (node.kind === 'throw') for (const name of classesOf(node.operand, lastCatch)) thrown.add(name);
    return !isKind(node, 'function', 'closure', 'class');
  });
  return [...thrown];
}

export default defineRule({
  name: 'docblock-throws',
  description:
    'Requires one `@throws` for each class of exception that a documented function throws itself. Callers then know what to catch. A function without a `throw` may have any tags.',
  language: 'php',
  messages: {
    noTag: () => 'Add a `@throws` to the docblock: the function has a `throw`.',
    missingClass: ({ name }: { name: string }) => `Add a \`@throws\` for ${quote(name)} to the docblock.`,
    otherNumber: ({ thrown, documented }: { thrown: readonly string[]; documented: number }) =>
      `Give one \`@throws\` for each of ${thrown.map((name) => quote(name)).join(', ')}. The docblock has ${plural(documented, 'type')}.`,
  },
  example: {
    bad: '<?php\n/** Ships. */\nfunction ship()\n{\n    throw new Strike();\n}\n',
    good: '<?php\n/** @throws Strike */\nfunction ship()\n{\n    throw new Strike();\n}\n',
  },
  create({ document, report }) {
    const checked = new Set<Callable>();

    function check(node: Callable, firstThrow: Node): void {
      const docblock = attachedDocblock(document, node);
      if (!docblock) return;
      // It reaches to the `throw`, so that a review sees it when only the body has changed.
      const at = { start: closerOf(document.tokens, docblock.token).start, end: document.tokens.end(firstThrow.first) };
      const values = rowsNamed(document, docblock, 'throws').map(({ value }) => value.text.split(/\s/, 1)[0]);
      const documented = [...new Set(values.filter(Boolean))];
      if (documented.length === 0) return report({ at, id: 'noTag' });
      const thrown = classesThrownIn(node.body!);
      if (thrown.length === 0) return;
      if (thrown.length !== documented.length)
        return report({ at, id: 'otherNumber', facts: { thrown, documented: documented.length } });
      for (const name of thrown) {
        const end = name.replace(/^namespace\\/i, '');
        if (!documented.some((type) => type.endsWith(end))) report({ at, id: 'missingClass', facts: { name } });
      }
    }

    return {
      nodes: {
        throw(node) {
          const owner = ownerOf(node);
          if (!owner?.body || checked.has(owner)) return;
          checked.add(owner);
          check(owner, node);
        },
      },
    };
  },
});
