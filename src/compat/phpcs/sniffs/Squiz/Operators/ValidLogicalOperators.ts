import logicalOperators from '../../../../../../rules/php/syntax/logical-operators.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Operators.ValidLogicalOperators', {
  uses: () => [
    use(logicalOperators, { and: 'symbol', or: 'symbol', statements: true }, [
      { id: 'wrongSpelling', when: { isWord: true }, code: 'NotAllowed' },
    ]),
  ],
});
