import literalCase from '../../../../../../rules/php/syntax/literal-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.UpperCaseConstant', {
  uses: () => [
    use(literalCase, { case: 'upper' }, [{ id: 'wrongCase', when: { letterCase: 'upper' }, code: 'Found' }]),
  ],
});
