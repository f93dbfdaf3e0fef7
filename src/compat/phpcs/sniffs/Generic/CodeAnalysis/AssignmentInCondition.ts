import assignmentInCondition from '../../../../../../rules/php/correctness/assignment-in-condition.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.AssignmentInCondition', {
  warnings: true,
  uses: () => [
    use(assignmentInCondition, { loops: true }, [
      { id: 'assignment', when: { inWhile: false }, code: 'Found' },
      { id: 'assignment', when: { inWhile: true }, code: 'FoundInWhileCondition' },
    ]),
  ],
});
