import nullableTypeSyntax from '../../../../rules/php/syntax/nullable-type-syntax.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('nullable_type_declaration', {
  uses: ({ syntax }) => [
    use(nullableTypeSyntax, { syntax: syntax === 'union' ? syntax : 'question-mark' }, [{ id: 'otherSyntax' }]),
  ],
});
