import unusedCapture from '../../../../../../rules/php/correctness/unused-capture.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Functions.UnusedInheritedVariablePassedToClosure', {
  uses: () => [use(unusedCapture, { references: true }, [{ id: 'unused', code: 'UnusedInheritedVariable' }])],
});
