import unarySpacing from '../../../../../../rules/php/layout/unary-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.SpaceAfterNot', {
  properties: { spacing: property.integer(1), ignoreNewlines: property.boolean(false) },
  uses: ({ spacing, ignoreNewlines }) => [
    use(
      unarySpacing,
      {
        ...(spacing === 0 ? { afterNot: 'none' } : { afterNot: 'space', notSpaces: spacing }),
        mayBreak: ignoreNewlines,
        beforeNot: false,
      },
      [
        { id: 'afterNot', when: { commentFollows: false }, code: 'Incorrect' },
        { id: 'afterNot', when: { commentFollows: true }, code: 'CommentFound' },
      ],
      { allowCommentAfterNot: false },
    ),
  ],
});
