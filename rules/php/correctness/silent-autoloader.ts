import {
  ancestor,
  type Context,
  defineRule,
  type FunctionLike,
  isKind,
  type Node,
  type NodeOf,
  type PhpFile,
  stringValue,
  visit,
} from '../../../src/rule-api.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';

const MESSAGES = {
  throws: () => 'Return instead of throwing in an autoloader, so that the next one can run.',
  raisesError: () => 'Raise no error in an autoloader: the next one may find the class.',
  returnsValue: () => 'Return no value from an autoloader: PHP ignores it.',
};

const isNamed = ({ name }: NodeOf<'function' | 'method'>, wanted: string | undefined): boolean =>
  name.name.toLowerCase() === wanted?.split(/::|\\/).at(-1)!.toLowerCase();

/** The function of this file that a callback names. */
function resolveCallback(
  php: PhpFile,
  callback: Node,
  declared: readonly NodeOf<'function' | 'method'>[],
): FunctionLike | undefined {
  if (isKind(callback, 'closure', 'arrowFunction')) return callback;
  let name = stringValue(php.tokens, callback.kind === 'binary' ? callback.right : callback);
  let isMethod = name?.includes('::') ?? false;
  if (callback.kind === 'array' && callback.items[1])
    [name, isMethod] = [stringValue(php.tokens, callback.items[1].value), true];
  if (callback.kind === 'call' && php.text(callback.arguments) === '(...)') {
    const { callee } = callback;
    isMethod = isKind(callee, 'propertyFetch', 'staticFetch');
    name = php.text(isKind(callee, 'propertyFetch', 'staticFetch') ? callee.member : callee);
  }
  const found = declared.filter((each) => (each.kind === 'method') === isMethod && isNamed(each, name));
  return found.length === 1 ? found[0] : undefined;
}

function checkBody({ document, report }: Context<'php', unknown, typeof MESSAGES>, loader: FunctionLike): void {
  const isCaught = (node: Node): boolean => {
    const guard = ancestor(node, 'try');
    return !!guard && guard.first > loader.first && guard.catches.length > 0 && node.last < guard.body.last;
  };
  visit(loader, (node) => {
    if (node !== loader && isKind(node, 'closure', 'arrowFunction', 'function', 'class')) return false;
    if (node.kind === 'throw' && !isCaught(node)) {
      report({ at: node.first, id: 'throws' });
    } else if (node.kind === 'call' && ['trigger_error', 'user_error'].includes(calledFunction(document, node))) {
      report({ at: node.callee, id: 'raisesError' });
    } else if (
      node.kind === 'return' &&
      node.value &&
      !(node.value.kind === 'literal' && node.value.value === 'null')
    ) {
      report({ at: node.first, id: 'returnsValue', advisory: true });
    }
    return true;
  });
}

export default defineRule({
  name: 'silent-autoloader',
  description:
    'Forbids an autoloader that throws, raises an error or returns a value, following PSR-4. The next autoloader may still find the class, and `class_exists()` must be able to return false. Only functions that their own file registers are checked.',
  language: 'php',
  messages: MESSAGES,
  example: {
    bad: '<?php\nspl_autoload_register(function ($class) {\n    find($class) or throw new Exception();\n});\n',
    good: '<?php\nspl_autoload_register(function ($class) {\n    find($class);\n});\n',
  },
  create(context) {
    const { document, source } = context;
    if (!source.text.includes('_autoload')) return {};
    const declared: NodeOf<'function' | 'method'>[] = [];
    const callbacks: Node[] = [];
    const latestValues = new Map<string | null, Node>();
    return {
      nodes: {
        function: (node) => declared.push(node),
        method: (node) => declared.push(node),
        assign({ left, right }) {
          if (left.kind === 'variable') latestValues.set(left.name, right);
        },
        call(node) {
          const callback =
            calledFunction(document, node) === 'spl_autoload_register' && argumentOf(node, 0, 'callback');
          if (!callback) return;
          const value = callback.kind === 'variable' ? latestValues.get(callback.name) : undefined;
          const isSameScope =
            value &&
            ancestor(value, 'function', 'method', 'closure') === ancestor(node, 'function', 'method', 'closure');
          callbacks.push(isSameScope ? value : callback);
        },
      },
      file() {
        const loaders = new Set([
          ...callbacks.flatMap((callback) => resolveCallback(document, callback, declared) ?? []),
          ...declared.filter((each) => each.kind === 'function' && isNamed(each, '__autoload')),
        ]);
        for (const loader of loaders) checkBody(context, loader);
      },
    };
  },
});
