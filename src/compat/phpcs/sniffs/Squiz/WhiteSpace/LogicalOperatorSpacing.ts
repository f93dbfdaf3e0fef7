import operatorSpacing from '../../../../../../rules/php/layout/operator-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.LogicalOperatorSpacing', {
  uses: () => [
    use(
      operatorSpacing,
      { exact: true, trailingComments: false },
      [
        { id: 'aroundOperator', when: { role: 'logical', before: 'nothing' }, code: 'NoSpaceBefore' },
        { id: 'aroundOperator', when: { role: 'logical', before: 'spaces' }, code: 'TooMuchSpaceBefore' },
        { id: 'aroundOperator', when: { role: 'logical', after: 'nothing' }, code: 'NoSpaceAfter' },
        { id: 'aroundOperator', when: { role: 'logical', after: 'spaces' }, code: 'TooMuchSpaceAfter' },
      ],
      { allowTabs: false },
    ),
  ],
});
