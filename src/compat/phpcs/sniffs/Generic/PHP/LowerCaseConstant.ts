import literalCase from '../../../../../../rules/php/syntax/literal-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.LowerCaseConstant', {
  uses: () => [
    use(literalCase, { case: 'lower' }, [{ id: 'wrongCase', when: { letterCase: 'lower' }, code: 'Found' }]),
  ],
});
