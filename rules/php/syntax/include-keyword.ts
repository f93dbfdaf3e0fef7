import { ancestor, defineRule, type Message, type NodeOf, option, type PhpFile } from '../../../src/rule-api.js';
import { isControlStructure } from '../../../src/analysis/control-flow.js';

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

const because =
  (reason: string): Message<{ wanted: string }> =>
  ({ wanted }) =>
    `Use \`${wanted}\`: ${reason}.`;

const messages = {
  optionalFile: because('this file may be missing'),
  conditional: because('the file is loaded on a condition'),
  unconditional: because('the file is always loaded'),
  notOnce: because('the file should not be loaded twice'),
  notRequireOnce: because('the file is needed, and only once'),
};

export default defineRule({
  name: 'include-keyword',
  description:
    'Requires a consistent choice among `include`, `require` and their `_once` forms. The keyword decides what happens when a file is missing or is loaded twice. An include whose value is used need not be `_once`. There is no fix, since the keywords act differently.',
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
  messages,
  example: { bad: "<?php\nrequire 'cart.php';\n", good: "<?php\nrequire_once 'cart.php';\n" },
  create({ document, options, report }) {
    const wantedFor = (
      node: NodeOf<'include'>,
      verb: string,
      once: string,
    ): [keyword: string, id: keyof typeof messages] | undefined => {
      if (matches(options.optional, document, node)) return [`include${once}`, 'optionalFile'];
      if (options.keyword === 'by-condition') {
        return isConditional(node) ? [`include${once}`, 'conditional'] : [`require${once}`, 'unconditional'];
      }
      if (isValueUsed(node)) return undefined;
      if (options.keyword === 'once') return [`${verb}_once`, 'notOnce'];
      return /\.\w+['"]/.test(document.text(node.operand)) ? ['require_once', 'notRequireOnce'] : undefined;
    };
    return {
      nodes: {
        include(node) {
          const keyword = document.tokens.text(node.first).toLowerCase();
          const once = keyword.slice('include'.length);
          const wanted =
            !matches(options.exempt, document, node) && wantedFor(node, keyword.slice(0, 'include'.length), once);
          if (!wanted || wanted[0] === keyword) return;
          report({ at: node.first, id: wanted[1], facts: { wanted: wanted[0] } });
        },
      },
    };
  },
});
