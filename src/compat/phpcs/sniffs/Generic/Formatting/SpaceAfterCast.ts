import castSpacing from '../../../../../../rules/php/layout/cast-spacing.js';
import { defineSniff, LINE_BREAK, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.SpaceAfterCast', {
  properties: { spacing: property.integer(1), ignoreNewlines: property.boolean(false) },
  uses: ({ spacing, ignoreNewlines }) => [
    use(
      castSpacing,
      {
        ...(spacing === 0 ? { after: 'none' } : { after: 'space', spaces: spacing }),
        mayBreak: ignoreNewlines,
      },
      [
        { id: 'afterCast', when: { commentFollows: false, after: 'nothing' }, code: 'NoSpace' },
        { id: 'afterCast', when: { commentFollows: false, after: 'tooFew' }, code: 'TooLittleSpace' },
        { id: 'afterCast', when: { commentFollows: false, after: ['spaces', ...LINE_BREAK] }, code: 'TooMuchSpace' },
        { id: 'afterCast', when: { commentFollows: true }, code: 'CommentFound' },
      ],
      { allowComment: false },
    ),
  ],
});
