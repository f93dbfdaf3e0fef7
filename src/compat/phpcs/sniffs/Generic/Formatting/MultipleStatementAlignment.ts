import assignmentAlignment from '../../../../../../rules/php/layout/assignment-alignment/assignment-alignment.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.MultipleStatementAlignment', {
  properties: {
    maxPadding: property.integer(1000, { samples: ['4'] }),
    alignAtEnd: property.boolean(true),
    error: property.boolean(false),
  },
  warnings: true,
  makesErrors: ({ error }) => error,
  uses: ({ maxPadding, alignAtEnd }) => [
    use(assignmentAlignment, { maxPadding, alignAtEnd }, [
      { id: 'notAligned', code: 'NotSameWarning' },
      { id: 'padded', code: 'IncorrectWarning' },
    ]),
  ],
});
