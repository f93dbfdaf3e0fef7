import { defineRule, type Expression, option, stringValue } from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';

type Flaws = Readonly<Record<'startsInLowerCase' | 'lacksFullStop' | 'hasBackticks', boolean>>;

export default defineRule({
  name: 'exception-message',
  description:
    'Requires one form for the messages of exceptions and of `trigger_error()`. Whole sentences in one string are easier to read in a log, and to find in the code.',
  language: 'php',
  options: {
    sprintf: option.boolean(true, 'Requires `sprintf()` where values are put into the text.'),
    sentence: option.boolean(
      true,
      'Requires a capital at the start and a full stop at the end, and for double quotes in place of backticks.',
    ),
  },
  messages: {
    notSprintf: () => 'Build this message with `sprintf()`.',
    notSentence: ({ startsInLowerCase, lacksFullStop, hasBackticks }: Flaws) => {
      const changes = [
        startsInLowerCase && 'start it with a capital',
        lacksFullStop && 'end it with a full stop',
        hasBackticks && 'quote with `"`, not with backticks',
      ];
      return `Write this message as a sentence: ${changes.filter(Boolean).join(', and ')}.`;
    },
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
        return report({ at: message.first, id: 'notSprintf' });
      }
      const [opening = '', closing = ''] = [texts[0], texts.at(-1)];
      const flaws = {
        startsInLowerCase: /^[a-z]+ /.test(opening),
        lacksFullStop: / \w+"?$/.test(closing),
        hasBackticks: texts.some((text) => /`.+`/.test(text ?? '')),
      };
      if (options.sentence && Object.values(flaws).includes(true))
        report({ at: parts[0].first, id: 'notSentence', facts: flaws });
    };
    return {
      nodes: {
        throw: ({ operand }) => check(operand.kind === 'new' ? operand.arguments?.items[0]?.value : undefined),
        call: (node) => check(calledFunction(document, node) === 'trigger_error' ? argumentOf(node, 0) : undefined),
      },
    };
  },
});
