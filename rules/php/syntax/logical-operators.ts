import {
  defineRule,
  type Edit,
  isKind,
  type Node,
  type NodeOf,
  option,
  quote,
  replace,
  Token,
} from '../../../src/rule-api.js';

const SPELLINGS = ['any', 'symbol', 'word'] as const;
const WORD_OF: Readonly<Record<string, 'and' | 'or'>> = { '&&': 'and', and: 'and', '||': 'or', or: 'or' };
const SYMBOL_OF = { and: '&&', or: '||' };
/** From the loosest binding to the tightest. Assignments and the like are at `=`. */
const PRECEDENCE = ['or', 'xor', 'and', '=', '??', '||', '&&'];
/** Each operator of a chain carries the fix for all, which costs quadratic time. */
const LONGEST_FIXED_CHAIN = 100;

function levelOf(node: Node): number {
  if (isKind(node, 'assign', 'ternary', 'print', 'yield', 'yieldFrom')) return PRECEDENCE.indexOf('=');
  return node.kind === 'binary' && PRECEDENCE.includes(node.operator) ? PRECEDENCE.indexOf(node.operator) : Infinity;
}

/** The loosest level at the end of an operand: `!$a = f()` would take in what follows it. */
function levelAtEnd(operand: Node): number {
  let level = Infinity;
  for (let node: Node | undefined = operand; node?.last === operand.last; node = node.children.at(-1))
    level = Math.min(level, levelOf(node));
  return level;
}

/** The operations of `a || b || c`, from the last to the first. */
function chainOf(top: NodeOf<'binary'>): NodeOf<'binary'>[] {
  const chain = [top];
  for (let node = top.left; node.kind === 'binary' && node.operator === top.operator; node = node.left)
    chain.push(node);
  return chain;
}

/** Whether the operands, or the expression around them, would group another way under the other spelling. */
function regroups(chain: readonly NodeOf<'binary'>[], wanted: string): boolean {
  const [top] = chain;
  const level = PRECEDENCE.indexOf(wanted);
  if (level < levelOf(top)) {
    const parent = top.parent!;
    return (
      levelOf(parent) >= level && levelOf(parent) < Infinity && !(parent.kind === 'ternary' && parent.then === top)
    );
  }
  const beforeOperators = [chain.at(-1)!.left, ...chain.slice(1).map(({ right }) => right)];
  return (
    beforeOperators.some((operand) => levelAtEnd(operand) < level) ||
    (top.right.kind !== 'assign' && levelOf(top.right) <= level && top.right.kind !== 'print')
  );
}

export default defineRule({
  name: 'logical-operators',
  description:
    'Requires one spelling of the logical operators: symbols or words. The two have different precedence, so a mix is easy to misread. There is a fix only where the expression keeps its meaning.',
  language: 'php',
  options: {
    and: option.choice(SPELLINGS, 'symbol', '`&&` or `and`.', { noOpinion: 'any' }),
    or: option.choice(SPELLINGS, 'symbol', '`||` or `or`.', { noOpinion: 'any' }),
    upperCase: option.boolean(false, 'Writes the words in capitals.'),
    statements: option.boolean(
      true,
      'Also checks an operator that makes up a whole statement, as in `open() or exit;`.',
    ),
  },
  messages: {
    wrongSpelling: (facts: { found: string; wanted: string; isWord: boolean; regroups: boolean }) =>
      `Write ${quote(facts.wanted)}, not ${quote(facts.found)}${facts.regroups ? ', and mind that the two bind differently here' : ''}.`,
  },
  example: {
    bad: '<?php\nif ($paid and $packed) {\n    ship();\n}\n',
    good: '<?php\nif ($paid && $packed) {\n    ship();\n}\n',
  },
  create({ document: { tokens }, options, report }) {
    const gap = (beside: number): string => (tokens.kind(beside) === Token.Whitespace ? '' : ' ');
    const respell = (token: number, text: string): Edit =>
      replace(tokens.span(token), gap(token - 1) + text + gap(token + 1));
    return {
      nodes: {
        binary(node) {
          const { operator } = node;
          const word = WORD_OF[operator];
          if (!word || options[word] === 'any' || (operator === word) === (options[word] === 'word')) return;
          const parent = node.parent!;
          if (parent.kind === 'binary' && parent.operator === operator && parent.left === node) return;
          if (!options.statements && parent.kind === 'expressionStatement') return;

          const wanted = operator === word ? SYMBOL_OF[word] : word;
          const text = options.upperCase ? wanted.toUpperCase() : wanted;
          const chain = chainOf(node);
          const isRisky = regroups(chain, wanted);
          // One operator of a chain, changed alone, would regroup it.
          const fix = (): Edit[] => chain.map(({ operatorToken }) => respell(operatorToken, text));
          for (const { operatorToken: at } of chain) {
            report({
              at,
              id: 'wrongSpelling',
              facts: { found: tokens.text(at), wanted: text, isWord: operator === word, regroups: isRisky },
              fix: isRisky || chain.length > LONGEST_FIXED_CHAIN ? undefined : fix,
            });
          }
        },
      },
    };
  },
});
