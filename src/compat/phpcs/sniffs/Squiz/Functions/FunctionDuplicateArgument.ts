import duplicateParameter from '../../../../../../rules/php/correctness/duplicate-parameter.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Functions.FunctionDuplicateArgument', {
  uses: () => [use(duplicateParameter, {}, [{ id: 'repeated', when: { isNamedFunction: true }, code: 'Found' }])],
});
