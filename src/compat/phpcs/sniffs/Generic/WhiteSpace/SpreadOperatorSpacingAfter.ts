import spreadSpacing from '../../../../../../rules/php/layout/spread-spacing.js';
import { defineSniff, LINE_BREAK, property, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.SpreadOperatorSpacingAfter', {
  properties: { spacing: property.integer(0), ignoreNewlines: property.boolean(false) },
  uses: ({ spacing, ignoreNewlines }) => [
    use(spreadSpacing, { spaces: spacing, mayBreak: ignoreNewlines }, [
      { id: 'afterSpread', when: { after: 'nothing' }, code: 'NoSpace' },
      { id: 'afterSpread', when: { after: 'tooFew' }, code: 'TooLittleSpace' },
      { id: 'afterSpread', when: { after: ['spaces', ...LINE_BREAK] }, code: 'TooMuchSpace' },
      { id: 'afterSpread', when: { after: 'comment' }, code: 'CommentFound' },
    ]),
  ],
});
