import { ancestor, defineRule, each, type Node, type PhpFile } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { CJK_MESSAGES, missingCjkSpaces } from '../../../src/analysis/cjk-spacing.js';

const TAKES_A_FORMAT = /^(?:preg_|ereg|(?:gm)?date$|(?:gm)?strftime$)/;

function isNotShown(php: PhpFile, node: Node): boolean {
  const parent = node.parent!;
  if (parent.kind === 'offset' || parent.kind === 'include' || (parent.kind === 'entry' && parent.key === node))
    return true;
  const argument = ancestor(node, 'argument');
  return (
    !!argument &&
    argument.parent!.children[0] === argument &&
    TAKES_A_FORMAT.test(calledFunction(php, argument.parent!.parent))
  );
}

export default defineRule({
  name: 'cjk-spacing',
  description:
    'Requires a space between Chinese characters and a number or a Latin word in displayed text. Mixed text is easier to read with it. Keys, patterns and date formats are left alone. A file that is not UTF-8 is read as GBK.',
  language: 'php',
  heuristic: true,
  messages: CJK_MESSAGES,
  example: { bad: "<?php\necho '共3页';\n", good: "<?php\necho '共 3 页';\n" },
  create: ({ document, source, report }) => ({
    inStrings: true,
    nodes: each(['string', 'stringText', 'inlineHtml'], (node) => {
      const findings = missingCjkSpaces(source, document.text(node), document.tokens.start(node.first));
      if (findings.length > 0 && !isNotShown(document, node)) for (const finding of findings) report(finding);
    }),
  }),
});
