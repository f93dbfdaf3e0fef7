import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

const SPACE = 'Generic.Formatting.SpaceAfterCast';
const NO_SPACE = 'Generic.Formatting.NoSpaceAfterCast';

export default defineRule({
  name: 'cast-spacing',
  description: 'Allows no space inside the parentheses of a cast, and can set the space after it.',
  language: 'php',
  options: {
    after: option.choice(['any', 'space', 'none'], 'any', 'What follows the cast.'),
    mayBreak: option.boolean(false, 'A line break may follow the cast.'),
  },
  example: { bad: '<?php\n$page = ( int ) $input;\n', good: '<?php\n$page = (int) $input;\n' },
  phpcs: {
    'Squiz.WhiteSpace.CastSpacing': {},
    [NO_SPACE]: { options: { after: 'none' } },
    [SPACE]: {
      options: { after: 'space' },
      properties: {
        spacing: (value) => ({ after: Number(value) === 0 ? ('none' as const) : ('space' as const) }),
        ignoreNewlines: 'mayBreak',
      },
    },
  },
  create(context) {
    const {
      document: { tokens },
      options,
      report,
    } = context;
    const { after } = gapChecks(context);
    const codesFor = (found: string): string[] =>
      found === ''
        ? [`${SPACE}.NoSpace`]
        : [`${SPACE}.TooMuchSpace`, ...(options.after === 'none' ? [`${NO_SPACE}.SpaceFound`] : [])];
    return {
      tokens: {
        [Token.Cast](cast) {
          const text = tokens.text(cast);
          const tight = text.replace(/[ \t]+/g, '');
          if (text !== tight) {
            report({
              at: cast,
              message: `Write ${quote(tight)} with no space inside.`,
              phpcs: 'Squiz.WhiteSpace.CastSpacing.ContainsWhiteSpace',
              fix: () => replace(tokens.span(cast), tight),
            });
          }
          if (options.after === 'any') return;
          after(cast, options.after === 'space' ? 1 : 0, { mayBreak: options.mayBreak, phpcs: codesFor });
        },
      },
    };
  },
});
