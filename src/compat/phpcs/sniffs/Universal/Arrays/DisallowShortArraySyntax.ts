import arraySyntax from '../../../../../../rules/php/syntax/array-syntax.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Arrays.DisallowShortArraySyntax', {
  uses: () => [use(arraySyntax, { syntax: 'long' }, [{ id: 'shortSyntax', code: 'Found' }])],
});
