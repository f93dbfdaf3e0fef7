import {
  defineRule,
  type Expression,
  isKind,
  type Node,
  type NodeOf,
  type PhpFile,
  quote,
  visit,
} from '../../../src/rule-api.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { routineOf } from '../../../src/analysis/variables/request-data.js';
import { withAccessors } from '../../../src/analysis/variables/variable-flow.js';

/** The variable of `for ($i = 0; $i < LIMIT; $i++)`, and that limit. */
function countingOf(
  php: PhpFile,
  { init, test: [test], step }: NodeOf<'for'>,
): [counter: string, limit: Expression] | undefined {
  if (test?.kind !== 'binary' || test.left.kind !== 'variable' || step.length !== 1) return undefined;
  const counter = php.text(test.left);
  const compact = (node: Node): string => php.text(node).replace(/\s/g, '');
  const isPlain =
    init.some((part) => compact(part) === `${counter}=0`) &&
    [`${counter}++`, `++${counter}`, `${counter}+=1`].includes(compact(step[0]));
  if (!isPlain) return undefined;
  const { operator, right } = test;
  if (operator === '<') return [counter, right];
  const isLastIndex = right.kind === 'binary' && right.operator === '-' && php.text(right.right) === '1';
  return operator === '<=' && isLastIndex ? [counter, right.left] : undefined;
}

function isChanged(element: Node): boolean {
  const whole = withAccessors(element);
  return (
    isKind(whole.parent, 'update', 'unset', 'reference') ||
    (whole.parent!.kind === 'assign' && whole.parent!.left === whole)
  );
}

function onlyReadsElements(php: PhpFile, body: Node, array: string, counter: string): boolean {
  let [reads, others] = [0, 0];
  visit(body, (node) => {
    if (
      node.kind === 'offset' &&
      node.index &&
      php.text(node.index) === counter &&
      php.text(node.target) === array &&
      !isChanged(node)
    ) {
      reads++;
      return false;
    }
    if (isKind(node, 'variable', 'propertyFetch', 'staticFetch') && [array, counter].includes(php.text(node))) others++;
    return others === 0;
  });
  return reads > 0 && others === 0;
}

export default defineRule({
  name: 'prefer-foreach',
  description:
    "Requires `foreach` in place of a `for` loop that counts from 0 to an array's size only to read each element. It is shorter, and also works where the keys have gaps.",
  language: 'php',
  messages: {
    counterOnlyReads: ({ array }: { array: string }) =>
      `Walk ${quote(array)} with \`foreach\`: the counter only serves to read it.`,
  },
  example: {
    bad: '<?php\nfor ($i = 0; $i < count($orders); $i++) {\n    ship($orders[$i]);\n}\n',
    good: '<?php\nforeach ($orders as $order) {\n    ship($order);\n}\n',
  },
  create({ document, report }) {
    const countedBy = (node: Node): Expression | undefined =>
      node.kind === 'call' && /^(?:count|sizeof)$/.test(calledFunction(document, node))
        ? argumentOf(node, 0)
        : undefined;
    const sizes = new Map<string, Expression>();
    const keyOf = (variable: Node): string => `${routineOf(variable)?.first}${document.text(variable)}`;
    const noteSize = (node: Node): void => {
      if (node.kind !== 'assign' || node.left.kind !== 'variable') return;
      const array = node.operator === '=' && countedBy(node.right);
      if (array) sizes.set(keyOf(node.left), array);
      else if (sizes.size > 0) sizes.delete(keyOf(node.left));
    };
    return {
      nodes: {
        assign: noteSize,
        for(node) {
          const counting = countingOf(document, node);
          if (!counting) return;
          node.init.forEach(noteSize);
          const [counter, limit] = counting;
          const array = countedBy(limit) ?? sizes.get(keyOf(limit));
          if (!array || !onlyReadsElements(document, node.body, document.text(array), counter)) return;
          report({
            at: node.first,
            id: 'counterOnlyReads',
            facts: { array: document.text(array) },
          });
        },
      },
    };
  },
});
