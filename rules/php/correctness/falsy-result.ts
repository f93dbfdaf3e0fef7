import {
  defineRule,
  type Node,
  option,
  type PhpFile,
  quote,
  shared,
  stringValue,
  withoutParentheses,
} from '../../../src/rule-api.js';
import { scopesOf, type Use } from '../../../src/analysis/variables/scopes.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { isLooseEquality, isTruthTested, withParentheses } from '../../../src/analysis/comparisons.js';

const POSITIONS = ['strpos', 'stripos', 'strrpos', 'strripos'];

/** For each use of a variable, the one that follows it. */
const nextUses = shared((php: PhpFile) => {
  const next = new Map<Node, Use | undefined>();
  for (const { variables } of scopesOf(php))
    for (const { uses } of variables.values()) uses.forEach(({ node }, index) => next.set(node, uses[index + 1]));
  return next;
});

/** After `$at = find();`, where `$at` is next read, unless that lies beyond the block of the assignment. */
function nextRead(php: PhpFile, value: Node): Node | undefined {
  const statement = value.parent!;
  if (value.kind !== 'assign' || statement.kind !== 'expressionStatement') return undefined;
  let use = nextUses(php).get(value.left);
  while (use && use.token <= value.last) use = nextUses(php).get(use.node);
  return use?.access === 'read' && use.token <= statement.parent!.last ? use.node : undefined;
}

export default defineRule({
  name: 'falsy-result',
  description:
    "Requires `===` or `!==` to test the result of a function such as `strpos()`. It returns `false` for failure and may return `0` or `''` for success, and a loose test cannot tell them apart. A result that is first stored in a variable is checked too.",
  language: 'php',
  options: {
    functions: option.list(
      [
        ...POSITIONS,
        ...POSITIONS.flatMap((name) => [`mb_${name}`, `grapheme_${name}`]),
        ...[
          'iconv_strpos',
          'iconv_strrpos',
          'array_search',
          'readdir',
          'strtok',
          'fgetc',
          'fgets',
          'fread',
          'stream_get_contents',
          'ftell',
          'file_get_contents',
          'file_put_contents',
        ],
      ],
      'The functions, in lower case.',
    ),
  },
  messages: {
    looseTest: ({ name }: { name: string }) =>
      `Compare the result of ${quote(`${name}()`)} with \`===\` or \`!==\`: a valid \`0\` or \`''\` counts as \`false\` here.`,
  },
  example: {
    bad: "<?php\nif (strpos($path, '/')) {\n    descend();\n}\n",
    good: "<?php\nif (strpos($path, '/') !== false) {\n    descend();\n}\n",
  },
  create({ document, options, report }) {
    const isConfusable = (node: Node): boolean =>
      node.kind === 'literal' ||
      stringValue(document.tokens, node) === '' ||
      (node.kind === 'number' && document.text(node) === '0');
    const isTestedLoosely = (value: Node): boolean => {
      const parent = value.parent!;
      if (parent.kind !== 'binary' || !isLooseEquality(parent)) return isTruthTested(value);
      return isConfusable(withoutParentheses(parent.left === value ? parent.right : parent.left));
    };
    return {
      nodes: {
        call(node) {
          const name = calledFunction(document, node);
          if (!options.functions.includes(name)) return;
          let value = withParentheses(node);
          const passesOn = (outer: Node): boolean =>
            (outer.kind === 'unary' && outer.operator === '@') || (outer.kind === 'assign' && outer.operator === '=');
          while (passesOn(value.parent!)) value = withParentheses(value.parent!);
          const read = nextRead(document, value);
          const tested = read ? withParentheses(read) : value;
          if (!isTestedLoosely(tested)) return;
          const test = tested.parent!;
          const sameFaultAt = test.kind === 'binary' ? test.operatorToken : undefined;
          report({ at: read ?? node.callee, sameFaultAt, id: 'looseTest', facts: { name } });
        },
      },
    };
  },
});
