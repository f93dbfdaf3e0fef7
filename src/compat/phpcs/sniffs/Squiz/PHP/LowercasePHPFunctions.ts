import functionCallCase from '../../../../../../rules/php/naming/function-call-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.LowercasePHPFunctions', {
  otherCodes: ['UseStatementUppercase'],
  uses: () => [
    use(functionCallCase, { builtInOnly: true }, [
      { id: 'notLowerCase', when: { isBuiltIn: true }, code: 'CallUppercase' },
    ]),
  ],
});
