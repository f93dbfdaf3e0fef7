import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'cast-spacing',
  description:
    'Requires a cast to have no space inside its parentheses, and can set the space after it. A cast then reads as one word, and can be searched for.',
  language: 'php',
  options: {
    after: option.choice(['any', 'space', 'none'], 'any', 'What follows the cast.', { noOpinion: 'any' }),
    spaces: option.integer(1, 'The number of spaces, where `after` is `space`.'),
    mayBreak: option.boolean(false, 'Allows a line break after the cast.'),
  },
  messages: {
    spaceInside: ({ cast }: { cast: string }) => `Write ${quote(cast)} with no space inside.`,
    afterCast: gapMessage<{ commentFollows: boolean }>(),
  },
  example: { bad: '<?php\n$page = ( int ) $input;\n', good: '<?php\n$page = (int) $input;\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);
    return {
      tokens: {
        [Token.Cast](token) {
          const cast = tokens.text(token).replace(/[ \t]+/g, '');
          if (cast !== tokens.text(token))
            report({ at: token, id: 'spaceInside', facts: { cast }, fix: () => replace(tokens.span(token), cast) });
          if (options.after === 'any') return;
          const spaces = options.after === 'space' ? options.spaces : 0;
          gaps.after(token, spaces, {
            id: 'afterCast',
            facts: () => ({ commentFollows: tokens.nextVisible(token) !== tokens.next(token) }),
            mayBreak: options.mayBreak,
          });
        },
      },
    };
  },
});
