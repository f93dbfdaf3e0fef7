import assignmentInCondition from '../../../../../../rules/php/correctness/assignment-in-condition.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.CodeAnalysis.AssignmentInTernaryCondition', {
  warnings: true,
  uses: () => [use(assignmentInCondition, { ternaries: true }, [{ id: 'inTernary', code: 'FoundInTernaryCondition' }])],
});
