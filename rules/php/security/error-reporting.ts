import { defineRule, type Node, option, type PhpFile, quoteWhole, stringValue } from '../../../src/rule-api.js';
import { argumentOf, calledFunction, firstString } from '../../../src/analysis/calls.js';

const ALL = 32767;
// prettier-ignore
const FLAGS = [
  'ERROR', 'WARNING', 'PARSE', 'NOTICE', 'CORE_ERROR', 'CORE_WARNING', 'COMPILE_ERROR', 'COMPILE_WARNING', 'USER_ERROR',
  'USER_WARNING', 'USER_NOTICE', 'STRICT', 'RECOVERABLE_ERROR', 'DEPRECATED', 'USER_DEPRECATED',
];
const LEVELS: ReadonlyMap<string, number> = new Map([
  ['E_ALL', ALL],
  ...FLAGS.map((name, bit) => [`E_${name}`, 1 << bit] as const),
]);
/** Errors, warnings and notices. */
const ESSENTIAL = 0b1011;
const LONGEST_LEVEL = 200;

/** NaN where the text alone does not tell. */
function valueOf(php: PhpFile, node: Node): number {
  if (node.last - node.first > LONGEST_LEVEL) return NaN;
  if (node.kind === 'parenthesized') return valueOf(php, node.expression);
  if (node.kind === 'constantFetch') return LEVELS.get(node.name.replace(/^\\/, '')) ?? NaN;
  if (node.kind === 'literal') return node.value === 'null' ? NaN : Number(node.value === 'true');
  if (node.kind === 'number') return Number(php.text(node));
  if (node.kind === 'string') return Number(stringValue(php.tokens, node)!.replace(/^(?:off|no|false|none)$/i, '0'));
  if (node.kind !== 'unary' && node.kind !== 'binary') return NaN;
  const [left, right = 0] = node.children.map((child) => valueOf(php, child));
  if (Number.isNaN(left + right)) return NaN;
  const results: Record<string, number> =
    node.kind === 'unary'
      ? { '~': ~left, '-': -left }
      : { '|': left | right, '&': left & right, '^': left ^ right, '+': left + right, '-': left - right };
  return results[node.operator] ?? NaN;
}

const maskOf = (level: string): number =>
  level.split('|').reduce((mask, name) => mask | (LEVELS.get(name.trim()) ?? Number(name)), 0);

export default defineRule({
  name: 'error-reporting',
  description:
    'Forbids hiding errors, warnings or notices with `error_reporting()` or `ini_set()`. The faults remain, and nobody learns of them.',
  language: 'php',
  options: {
    levels: option.list(
      [],
      'The only levels to accept, each as constants joined by `|`. `display_errors` is then left alone.',
    ),
  },
  messages: {
    hidesErrors: () => 'Fix the code that raises errors, warnings or notices, and do not hide them.',
    levelNotAllowed: ({ levels }: { levels: readonly string[] }) =>
      `Set the error level to ${levels.map(quoteWhole).join(' or ')}.`,
    displayTurnedOff: () => "Leave it to the server's settings whether errors are shown.",
  },
  example: { bad: '<?php\nerror_reporting(E_ALL & ~E_NOTICE);\n', good: '<?php\nerror_reporting(E_ALL);\n' },
  create({ document, options: { levels }, report }) {
    const checkLevel = (level: Node | null | undefined): void => {
      if (level?.kind === 'ternary') return [level.then, level.else].forEach(checkLevel);
      const value = level ? valueOf(document, level) : NaN;
      if (!level || Number.isNaN(value)) return;
      if (levels.length === 0 && (value & ESSENTIAL) !== ESSENTIAL) {
        report({ at: level, id: 'hidesErrors' });
      } else if (levels.length > 0 && !levels.some((allowed) => maskOf(allowed) === (value & ALL))) {
        report({ at: level, id: 'levelNotAllowed', facts: { levels } });
      }
    };
    return {
      nodes: {
        call(node) {
          const name = calledFunction(document, node);
          if (name === 'error_reporting') return checkLevel(argumentOf(node, 0));
          if (name !== 'ini_set' && name !== 'ini_alter') return;
          const [setting, value] = [firstString(document, node), argumentOf(node, 1)];
          if (setting === 'error_reporting') checkLevel(value);
          if (setting === 'display_errors' && levels.length === 0 && value && valueOf(document, value) === 0) {
            report({ at: value, id: 'displayTurnedOff' });
          }
        },
      },
    };
  },
});
