import controlEndComment from '../../../../../../rules/php/docblocks/control-end-comment.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.LongConditionClosingComment', {
  properties: {
    lineLimit: property.integer(20, { samples: ['2'] }),
    commentFormat: property.text('//end %s', {
      samples: ['// End %s.'],
      supports: (format) => /^[^%]*(?:%s[^%]*)?$/.test(format),
    }),
  },
  uses: ({ lineLimit, commentFormat }) => [
    use(controlEndComment, { minLines: lineLimit, format: commentFormat }, [
      { id: 'missing', code: 'Missing' },
      { id: 'detached', code: 'SpacingBefore' },
      { id: 'wrong', code: 'Invalid' },
    ]),
  ],
});
