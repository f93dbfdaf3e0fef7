import assignmentInCondition from '../../../../../../rules/php/correctness/assignment-in-condition.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.AssignmentInCondition', {
  properties: { ignoreAssignmentsInsideFunctionCalls: property.boolean(false, { supports: (ignores) => !ignores }) },
  uses: () => [
    use(assignmentInCondition, { loops: true }, [
      { id: 'assignment', when: { statement: ['if', 'do'], isFirst: true }, code: 'AssignmentInCondition' },
    ]),
  ],
});
