import {
  defineRule,
  type Edit,
  type Expression,
  type Node,
  type NodeOf,
  option,
  replace,
  stringValue,
} from '../../../src/rule-api.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { usesFrom } from '../../../src/analysis/sql/uses.js';
import {
  concatenated,
  doubleQuoted,
  escapesOnly,
  innerText,
  singleQuoted,
} from '../../../src/analysis/string-literals.js';

const NEEDS_DOUBLE_QUOTES = /'|\\[0-7befnrtuvx]/;
const ESCAPED_SIGN = /\\["$\\]/;
const TAKES_PATTERN = /^(?:preg_(?!quote|last)\w+|(?:mb_)?eregi?(?:_replace)?|spliti?)$/;
const LOOKS_LIKE_PATTERN = /^([/#~@!%|]).*[\\^$*+?[(|].*\1[imsxeuADSUX]*$/s;
const LONGEST_PATTERN = 500;

export default defineRule({
  name: 'quotes',
  description:
    'Requires single quotes around a string that has no variable, no escape sequence and no apostrophe. Double quotes then show that PHP replaces something inside. The fix keeps the value of the string.',
  language: 'php',
  options: {
    escapedSigns: option.boolean(false, 'Also reports a string whose only escapes are `\\"`, `\\$` and `\\\\`.'),
    byBackslashes: option.boolean(
      false,
      'Goes by the backslashes alone: reports a string unless one of them escapes something other than `"`, `$` or a backslash. The fix keeps backslashes doubled.',
    ),
    apostrophes: option.boolean(false, 'With `byBackslashes`, also reports a string that holds an apostrophe.'),
    patterns: option.choice(
      ['single', 'double'],
      'single',
      'The quotes for the regular expression of a `preg_` or `ereg` function.',
    ),
  },
  messages: {
    singleQuotedPattern: () => 'Write a regular expression in double quotes.',
    needlessDoubleQuotes: () =>
      'Use single quotes: this string has no variable or escape sequence that needs double ones.',
  },
  example: { bad: '<?php\necho "Paid";\necho "Paid\\n";\n', good: '<?php\necho \'Paid\';\necho "Paid\\n";\n' },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const patterns = new Set<Node>();

    const requote = (node: NodeOf<'string'>, write: (value: string) => string): Edit | undefined => {
      const text = tokens.text(node.first);
      // In GBK and Shift JIS the byte of a backslash can be the second half of a character.
      if (source.encoding === 'latin1' && /[\x80-\xff]\\/.test(text)) return undefined;
      return replace(tokens.span(node.first), (/^b/i.test(text) ? text[0] : '') + write(stringValue(tokens, node)!));
    };

    const patternOf = (call: NodeOf<'call'>): Expression | undefined =>
      TAKES_PATTERN.test(calledFunction(document, call)) ? argumentOf(call, 0, 'pattern') : undefined;

    const notePatterns = (node: NodeOf<'call'>): void => {
      const pattern = patternOf(node);
      if (!pattern) return;
      const values = pattern.kind === 'array' ? pattern.items.map((item) => item!.value) : [pattern];
      for (const operand of values.flatMap(concatenated)) patterns.add(operand);
    };

    /** Whether the string goes into a variable whose next use is as a pattern. */
    const isKeptAsPattern = (node: NodeOf<'string'>): boolean => {
      const { parent } = node;
      if (parent?.kind !== 'assign' || parent.operator !== '=' || parent.right !== node) return false;
      const [next] = usesFrom(document, parent.left, 1);
      const call = next?.node.parent!.kind === 'argument' ? next.node.parent!.parent!.parent : undefined;
      return call?.kind === 'call' && patternOf(call) === next.node;
    };

    const checkString = (node: NodeOf<'string'>): void => {
      const isDouble = source.text[tokens.end(node.first) - 1] === '"';
      if (patterns.has(node) || (options.patterns === 'double' && isKeptAsPattern(node))) {
        if (isDouble) return;
        return report({ at: node, id: 'singleQuotedPattern', fix: () => requote(node, doubleQuoted) });
      }
      if (!isDouble) return;
      const inner = innerText(tokens.text(node.first));
      if (options.byBackslashes) {
        if (!escapesOnly(inner, '"$') || (!options.apostrophes && inner.includes("'"))) return;
        const write = (): string =>
          `'${inner.replace(/\\(.)|'/g, (all, sign?: string) => (sign === '\\' ? all : (sign ?? "\\'")))}'`;
        return report({ at: node, id: 'needlessDoubleQuotes', fix: () => requote(node, write) });
      }
      if (NEEDS_DOUBLE_QUOTES.test(inner) || (!options.escapedSigns && ESCAPED_SIGN.test(inner))) return;
      if (options.patterns === 'double' && inner.length < LONGEST_PATTERN && LOOKS_LIKE_PATTERN.test(inner)) return;
      report({
        at: node,
        id: 'needlessDoubleQuotes',
        fix: () => requote(node, singleQuoted),
      });
    };

    return {
      inStrings: options.byBackslashes,
      nodes: { string: checkString, ...(options.patterns === 'double' && { call: notePatterns }) },
    };
  },
});
