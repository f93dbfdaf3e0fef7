import { ancestor, defineRule, type NodeOf, option, type PhpFile } from '../../../src/rule-api.js';
import { isControlStructure } from '../../../src/analysis/control-flow.js';

const PEAR = 'PEAR.Files.IncludingFile';

/** A second `_once` yields `true` in place of the file's value. */
function isValueUsed({ parent }: NodeOf<'include'>): boolean {
  return (parent!.kind === 'unary' ? parent!.parent : parent)!.kind !== 'expressionStatement';
}

function isConditional(node: NodeOf<'include'>): boolean {
  const parent = node.parent!;
  if (parent.kind === 'assign' || isControlStructure(parent)) return true;
  return !!ancestor(node, 'if', 'while', 'for', 'foreach', 'do', 'switch', 'try', 'function', 'method', 'closure');
}

const matches = (pattern: string, php: PhpFile, { operand }: NodeOf<'include'>): boolean =>
  pattern !== '' && new RegExp(pattern, 'i').test(php.text(operand));

export default defineRule({
  name: 'include-keyword',
  description:
    'Chooses among `include`, `require` and their `_once` forms. An include whose value is used need not be `_once`. There is no fix, since the keywords act differently.',
  language: 'php',
  options: {
    keyword: option.choice(
      ['once', 'require_once', 'by-condition'],
      'once',
      'Either `_once` form; `require_once` for every path that is spelled out; or `include` where the statement is conditional and `require` elsewhere.',
    ),
    optional: option.pattern(
      '',
      'Matches the code of a path that may be missing, and so takes `include` or `include_once`.',
    ),
    exempt: option.pattern('', 'Matches the code of a path that is left alone.'),
  },
  example: { bad: "<?php\nrequire 'cart.php';\n", good: "<?php\nrequire_once 'cart.php';\n" },
  phpcs: { [PEAR]: { options: { keyword: 'by-condition' } } },
  create({ document, options, report }) {
    const wantedFor = (
      node: NodeOf<'include'>,
      verb: string,
      once: string,
    ): [keyword: string, why: string] | undefined => {
      if (matches(options.optional, document, node)) return [`include${once}`, 'this file may be missing'];
      if (options.keyword === 'by-condition') {
        return isConditional(node)
          ? [`include${once}`, 'the file is loaded on a condition']
          : [`require${once}`, 'the file is always loaded'];
      }
      if (isValueUsed(node)) return undefined;
      if (options.keyword === 'once') return [`${verb}_once`, 'the file should not be loaded twice'];
      return /\.\w+['"]/.test(document.text(node.operand))
        ? ['require_once', 'the file is needed, and only once']
        : undefined;
    };
    return {
      nodes: {
        include(node) {
          const keyword = document.tokens.text(node.first).toLowerCase();
          const once = keyword.slice('include'.length);
          const wanted =
            !matches(options.exempt, document, node) && wantedFor(node, keyword.slice(0, 'include'.length), once);
          if (!wanted || wanted[0] === keyword) return;
          const code = `${PEAR}.Use${wanted[0][0] === 'i' ? 'Include' : 'Require'}${once && 'Once'}`;
          report({
            at: node.first,
            message: `Use \`${wanted[0]}\`: ${wanted[1]}.`,
            phpcs: options.keyword === 'by-condition' ? code : undefined,
          });
        },
      },
    };
  },
});
