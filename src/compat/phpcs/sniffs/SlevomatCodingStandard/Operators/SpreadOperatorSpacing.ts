import spreadSpacing from '../../../../../../rules/php/layout/spread-spacing.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Operators.SpreadOperatorSpacing', {
  properties: { spacesCountAfterOperator: property.integer(0) },
  uses: ({ spacesCountAfterOperator }) => [
    use(spreadSpacing, { spaces: spacesCountAfterOperator, mayBreak: false }, [
      { id: 'afterSpread', when: ({ after }) => after !== 'comment', code: 'IncorrectSpacesAfterOperator' },
    ]),
  ],
});
