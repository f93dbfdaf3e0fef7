import nullableTypeSyntax from '../../../../../../rules/php/syntax/nullable-type-syntax.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.TypeHints.NullableTypeForNullDefaultValue', {
  uses: () => [
    use(nullableTypeSyntax, { nullDefault: 'explicit' }, [{ id: 'implicitNull', code: 'NullabilityTypeMissing' }]),
  ],
});
