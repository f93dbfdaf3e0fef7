import nullableTypeSyntax from '../../../../rules/php/syntax/nullable-type-syntax.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('nullable_type_declaration_for_default_null_value', {
  uses: ({ use_nullable_type_declaration: isExplicit }) => [
    use(nullableTypeSyntax, { nullDefault: isExplicit ? 'explicit' : 'implicit' }, [
      { id: 'implicitNull' },
      { id: 'explicitNull' },
    ]),
  ],
});
