import { defineRule, option, Token } from '../../../src/rule-api.js';
import { faultBeside, psr12Codes, reportOperator } from '../../../src/analysis/layout/operator-gaps.js';

const SQUIZ = 'Squiz.Strings.ConcatenationSpacing';

export default defineRule({
  name: 'concatenation-spacing',
  description: 'Sets the spaces around the dot that joins strings. Beside a number a space always may stand.',
  language: 'php',
  options: {
    spaces: option.integer(1, 'How many spaces stand on each side.'),
    exact: option.boolean(false, 'Allows no more than that. With 0 spaces it goes without saying.'),
    mayBreak: option.boolean(true, 'A line break may stand for the spaces.'),
  },
  example: { bad: "<?php\necho 'Dear '.$name;\n", good: "<?php\necho 'Dear ' . $name;\n" },
  phpcs: {
    'PSR12.Operators.OperatorSpacing': {},
    [SQUIZ]: {
      options: { spaces: 0, exact: true, mayBreak: false },
      properties: { spacing: 'spaces', ignoreNewlines: 'mayBreak' },
    },
  },
  create(context) {
    const {
      document: { tokens },
      options,
    } = context;
    return {
      tokens: {
        [Token.Dot](dot) {
          let before = faultBeside(tokens, dot, 'Before', options);
          let after = faultBeside(tokens, dot, 'After', options);
          if (!before && !after) return;
          // Closed up, `1 . 2` would be a float.
          if (options.spaces === 0 && tokens.kind(tokens.previous(dot)) === Token.Number) before = undefined;
          if (options.spaces === 0 && tokens.kind(tokens.next(dot)) === Token.Number) after = undefined;
          const faults = [before, after].filter((fault) => fault !== undefined);
          reportOperator(context, [dot, dot], options.spaces, faults, [...psr12Codes(faults), `${SQUIZ}.PaddingFound`]);
        },
      },
    };
  },
});
