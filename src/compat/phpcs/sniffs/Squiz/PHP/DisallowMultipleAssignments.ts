import nestedAssignment from '../../../../../../rules/php/syntax/nested-assignment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.DisallowMultipleAssignments', {
  uses: () => [
    use(nestedAssignment, { bareBodies: true }, [
      { id: 'bareBody', code: 'Found' },
      { id: 'nested', when: { inCondition: false }, code: 'Found' },
      { id: 'nested', when: { inCondition: true }, code: 'FoundInControlStructure' },
    ]),
  ],
});
