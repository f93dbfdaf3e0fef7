import functionCallCase from '../../../../../../rules/php/naming/function-call-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.LowercasePHPFunctions', {
  uses: () => [
    use(functionCallCase, { builtInOnly: true, imports: true }, [
      { id: 'notLowerCase', when: { isBuiltIn: true }, code: 'CallUppercase' },
      { id: 'importNotLowerCase', code: 'UseStatementUppercase' },
    ]),
  ],
});
