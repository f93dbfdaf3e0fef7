import { defineRule, type Expression, option, quoteWhole, Token, withoutParentheses } from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'include-path',
  description:
    'Requires the path of an include to start from a known folder. A relative path depends on the working directory and on `include_path`, so it may load another file or none. A path that starts with a variable, a call or another constant is left alone.',
  language: 'php',
  options: {
    root: option.string('__DIR__', 'The constant to start with.'),
    exempt: option.pattern('', 'Matches the code of a path that is left alone.'),
  },
  messages: {
    notFromRoot: ({ root }: { root: string }) => `Start this path with ${quoteWhole(root)}.`,
  },
  example: { bad: "<?php\nrequire 'cart.php';\n", good: "<?php\nrequire __DIR__ . '/cart.php';\n" },
  create: ({ document, options: { root, exempt }, report }) => ({
    nodes: {
      include({ operand }) {
        const [start] = concatenated(withoutParentheses(operand) as Expression);
        const isText =
          start.kind === 'string' ||
          (start.kind === 'interpolated' && document.tokens.kind(start.first + 1) === Token.StringText);
        const isOwnFolder =
          start.kind === 'magicConstant' ||
          (calledFunction(document, start) === 'dirname' && /__(?:FILE|DIR)__/i.test(document.text(start)));
        const isWebRoot = start.kind === 'offset' && /^\$_SERVER\W+DOCUMENT_ROOT\b/.test(document.text(start));
        if (!isText && !((isOwnFolder || isWebRoot) && root !== '__DIR__')) return;
        if (exempt !== '' && new RegExp(exempt, 'i').test(document.text(operand))) return;
        report({ at: start, id: 'notFromRoot', facts: { root } });
      },
    },
  }),
});
