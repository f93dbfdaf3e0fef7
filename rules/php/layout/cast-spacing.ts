import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { defineRule, option, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'cast-spacing',
  description:
    'Requires a cast to have no space inside its parentheses, and can set the spaces around it. A cast then reads as one word, and can be searched for.',
  language: 'php',
  options: {
    after: option.choice(['any', 'space', 'none'], 'any', 'What follows the cast.', { noOpinion: 'any' }),
    spaces: option.integer(1, 'The number of spaces, where `after` is `space`.'),
    mayBreak: option.boolean(false, 'Allows a line break after the cast.'),
    allowComment: option.boolean(true, 'Allows a comment between the cast and its value, where `after` is set.'),
    before: option.choice(
      ['any', 'at-least-one', 'one'],
      'any',
      'The spaces before a cast that does not start a line.',
      { noOpinion: 'any' },
    ),
  },
  messages: {
    spaceInside: ({ cast }: { cast: string }) => `Write ${quote(cast)} with no space inside.`,
    beforeCast: gapMessage<{ followsSpread: boolean }>(),
    afterCast: gapMessage<{ commentFollows: boolean }>(),
  },
  example: { bad: '<?php\n$page = ( int ) $input;\n', good: '<?php\n$page = (int) $input;\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);

    function checkBefore(cast: TokenIndex): void {
      if (tokens.kind(cast - 1) === Token.Whitespace && options.before === 'at-least-one') return;
      gaps.before(cast, 1, {
        id: 'beforeCast',
        facts: () => ({ followsSpread: tokens.kind(tokens.previous(cast)) === Token.Ellipsis }),
        mayBreak: true,
      });
    }

    return {
      tokens: {
        [Token.Cast](token) {
          const cast = tokens.text(token).replace(/[ \t]+/g, '');
          if (cast !== tokens.text(token))
            report({ at: token, id: 'spaceInside', facts: { cast }, fix: () => replace(tokens.span(token), cast) });
          if (options.before !== 'any') checkBefore(token);
          if (options.after === 'any') return;
          const spaces = options.after === 'space' ? options.spaces : 0;
          gaps.after(token, spaces, {
            id: 'afterCast',
            facts: () => ({ commentFollows: tokens.nextVisible(token) !== tokens.next(token) }),
            mayBreak: options.mayBreak,
            mayNotHoldComment: !options.allowComment,
          });
        },
      },
    };
  },
});
