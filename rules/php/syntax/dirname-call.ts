import { argumentOf, calledFunction, isShadowed } from '../../../src/analysis/calls.js';
import {
  ascentOf,
  defineRule,
  type Edit,
  type Expression,
  isFileConstant,
  type Node,
  type NodeOf,
  type PhpFile,
  replace,
  wholeAscentOf,
} from '../../../src/rule-api.js';

const DIRECTORY_CONSTANT_SINCE = 503;
const LEVELS_SINCE = 700;

/** What a valid call of PHP's `dirname()` is given. */
function pathOf(php: PhpFile, node: Node): Expression | undefined {
  if (node.kind !== 'call' || calledFunction(php, node) !== 'dirname' || isShadowed(php, node)) return undefined;
  const count = argumentOf(node, 1, 'levels') ? 2 : 1;
  return node.arguments.items.length === count ? argumentOf(node, 0, 'path') : undefined;
}

function withArguments(php: PhpFile, { arguments: { items } }: NodeOf<'call'>, path: string, levels: number): Edit {
  return replace(php.tokens.span(items[0].first, items.at(-1)!.last), levels === 1 ? path : `${path}, ${levels}`);
}

function fromDirectoryConstant(php: PhpFile, call: NodeOf<'call'>): Edit | undefined {
  const levels = ascentOf(php, call)?.levels;
  // `__DIR__[0]` needs PHP 8.
  if (levels === undefined || call.parent!.kind === 'offset') return undefined;
  return levels === 1 ? replace(php.span(call), '__DIR__') : withArguments(php, call, '__DIR__', levels - 1);
}

function asOneCall(php: PhpFile, call: NodeOf<'call'>, inner: Node): Edit | undefined {
  if (!ascentOf(php, call) || !ascentOf(php, inner)) return undefined;
  const { path, levels } = wholeAscentOf(php, call);
  return withArguments(php, call, php.text(path), levels);
}

export default defineRule({
  name: 'dirname-call',
  description:
    "Requires `__DIR__` in place of `dirname(__FILE__)`, and one call with a number of levels in place of nested calls. They are shorter, and save a call. Each is required only where the project's PHP has it. In a namespace only `\\dirname()` is fixed, since the bare name may be another function.",
  language: 'php',
  messages: {
    fileConstant: () => 'Use `__DIR__` in place of `dirname(__FILE__)`.',
    nested: () => 'Call `dirname()` once, with the number of levels as its second argument.',
  },
  sameFaultAs: { fileConstant: ['simpler-call'], nested: ['simpler-call'] },
  example: {
    bad: "<?php\nrequire dirname(__FILE__) . '/cart.php';\n",
    good: "<?php\nrequire __DIR__ . '/cart.php';\n",
  },
  create: ({ document: php, phpVersion, report }) => ({
    nodes: {
      call(node) {
        const path = pathOf(php, node);
        if (!path) return;
        if (isFileConstant(php, path)) {
          if (phpVersion >= DIRECTORY_CONSTANT_SINCE)
            report({ at: node.callee, id: 'fileConstant', fix: () => fromDirectoryConstant(php, node) });
        } else if (phpVersion >= LEVELS_SINCE && pathOf(php, path))
          report({ at: node.callee, id: 'nested', fix: () => asOneCall(php, node, path) });
      },
    },
  }),
});
