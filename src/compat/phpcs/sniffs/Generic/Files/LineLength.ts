import lineLength from '../../../../../../rules/text/line-length.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.LineLength', {
  properties: {
    lineLimit: property.integer(80, { samples: ['10'] }),
    absoluteLineLimit: property.integer(100, { samples: ['0', '20'] }),
    ignoreComments: property.boolean(false),
  },
  warnings: ['TooLong'],
  uses: ({ lineLimit, absoluteLineLimit, ignoreComments }) => [
    // The sniff measures no file without a full opening tag.
    use(lineLength, { max: lineLimit, hardMax: absoluteLineLimit, ignoreComments }, [
      { id: 'tooLong', when: { limit: 'max', hasFullTag: true }, code: 'TooLong' },
      { id: 'tooLong', when: { limit: 'hardMax', hasFullTag: true }, code: 'MaxExceeded' },
    ]),
  ],
});
