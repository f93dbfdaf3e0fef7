import { defineRule, each, isComment, isKind, type Node, option, visit } from '../../../src/rule-api.js';
import { isPhpOnly } from '../../../src/analysis/php-only.js';

const CONTROLS = ['if', 'for', 'foreach', 'while', 'do', 'switch', 'try'] as const;

/** An `elseif` or `else if` goes on with the same structure. */
const continues = ({ parent }: Node): boolean => isKind(parent, 'if', 'else');

function holdsControls(root: Node): boolean {
  let found = false;
  visit(root, (node) => {
    if (node !== root && isKind(node, ...CONTROLS) && !continues(node)) found = true;
    return !found && node.kind !== 'function' && node.kind !== 'class';
  });
  return found;
}

export default defineRule({
  name: 'long-block-comment',
  description:
    'Requires a comment above a long control structure that is outside any function and contains further ones. Such code has no function name to say what it does.',
  language: 'php',
  heuristic: true,
  options: { minLines: option.integer(12, 'How many lines make a structure long.') },
  messages: { unexplained: ({ lines }: { lines: number }) => `Sum up these ${lines} lines in a comment above them.` },
  example: {
    options: { minLines: 3 },
    bad: '<?php\nforeach ($parcels as $parcel) {\n    if ($parcel->late) warn($parcel);\n}\n',
    good: '<?php\n// Warns of late parcels.\nforeach ($parcels as $parcel) {\n    if ($parcel->late) warn($parcel);\n}\n',
  },
  create: ({ document, options, report }) => ({
    nodes: each(CONTROLS, (node) => {
      const { tokens } = document;
      const lines = tokens.line(node.last) - tokens.line(node.first) + 1;
      if (lines < options.minLines || !isKind(node.parent, 'program', 'namespace') || !isPhpOnly(document)) return;
      if (isComment(tokens.kind(tokens.previousVisible(node.first))) || !holdsControls(node)) return;
      report({ at: node.first, id: 'unexplained', facts: { lines } });
    }),
  }),
});
