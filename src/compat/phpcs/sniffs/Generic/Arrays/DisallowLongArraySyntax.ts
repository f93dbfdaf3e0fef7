import arraySyntax from '../../../../../../rules/php/syntax/array-syntax.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Arrays.DisallowLongArraySyntax', {
  uses: () => [use(arraySyntax, { syntax: 'short' }, [{ id: 'longSyntax', code: 'Found' }])],
});
