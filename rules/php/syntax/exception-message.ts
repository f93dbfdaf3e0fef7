import { defineRule, type Expression, option, stringValue } from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'exception-message',
  description: 'Gives the messages of exceptions and of `trigger_error()` one form.',
  language: 'php',
  options: {
    sprintf: option.boolean(true, 'Asks for `sprintf()` where values are put into the text.'),
    sentence: option.boolean(
      true,
      'Asks for a capital at the start and a full stop at the end, and for double quotes in place of backticks.',
    ),
  },
  example: {
    bad: "<?php\nthrow new Lost('no order ' . $id);\n",
    good: '<?php\nthrow new Lost(sprintf(\'No order "%s".\', $id));\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;
    const check = (message: Expression | undefined): void => {
      if (!message) return;
      const isFormat = message.kind === 'call' && calledFunction(document, message) === 'sprintf';
      const parts = concatenated((isFormat && argumentOf(message, 0)) || message);
      const texts = parts.map((part) => stringValue(tokens, part));
      const embeds = parts.some(
        (part, index) => texts[index] === undefined && (part.kind === 'interpolated' || texts[index + 1] !== undefined),
      );
      const isJoined = embeds || (texts[0] !== undefined && parts.at(-1)!.kind === 'variable');
      if (
        options.sprintf &&
        !isFormat &&
        isJoined &&
        !parts.some((part) => calledFunction(document, part) === 'sprintf')
      ) {
        return report({ at: message.first, message: 'Build this message with `sprintf()`.' });
      }
      const [opening = '', closing = ''] = [texts[0], texts.at(-1)];
      const faults = [
        /^[a-z]+ /.test(opening) && 'start it with a capital',
        / \w+"?$/.test(closing) && 'end it with a full stop',
        texts.some((text) => /`.+`/.test(text ?? '')) && 'quote with `"`, not with backticks',
      ].filter(Boolean);
      if (options.sentence && faults.length > 0)
        report({ at: parts[0].first, message: `Write this message as a sentence: ${faults.join(', and ')}.` });
    };
    return {
      nodes: {
        throw: ({ operand }) => check(operand.kind === 'new' ? operand.arguments?.items[0]?.value : undefined),
        call: (node) => check(calledFunction(document, node) === 'trigger_error' ? argumentOf(node, 0) : undefined),
      },
    };
  },
});
