import { ancestor, type Node, type PhpFile, shared, visit } from '../../rule-api.js';
import { calledFunction, firstString } from '../calls.js';

export interface FeatureTests {
  /** In lower case, the names that the file hands to `function_exists`, `defined`, `extension_loaded` and the like. */
  readonly names: ReadonlySet<string>;
  /** Whether the code looks at PHP's version before the node, in its function or at file level. */
  followsVersionTest(node: Node): boolean;
}

const TESTS = ['function_exists', 'class_exists', 'is_callable', 'defined', 'define', 'extension_loaded'];
const VERSION_CONSTANT = /^\\?PHP_(?:MAJOR_)?VERSION(?:_ID)?$/;

/** Costs a walk of the file, so rules ask only when they are about to report. */
export const featureTestsOf = shared((php: PhpFile): FeatureTests => {
  const names = new Set<string>();
  const firstVersionTests = new Map<Node | undefined, number>();
  const scopeOf = (node: Node): Node | undefined => ancestor(node, 'function', 'method');
  visit(php.program, (node) => {
    const called = calledFunction(php, node);
    if (node.kind === 'call' && TESTS.includes(called))
      names.add((firstString(php, node) ?? '').toLowerCase().replace(/^\\/, ''));
    const isVersion =
      called === 'phpversion' ||
      called === 'is_php' ||
      (node.kind === 'constantFetch' && VERSION_CONSTANT.test(node.name));
    if (isVersion && !firstVersionTests.has(scopeOf(node))) firstVersionTests.set(scopeOf(node), node.first);
  });
  return {
    names,
    followsVersionTest: (node) =>
      [scopeOf(node), undefined].some((scope) => (firstVersionTests.get(scope) ?? Infinity) < node.first),
  };
});
