import oneDeclarationPerStatement from '../../../../rules/php/syntax/one-declaration-per-statement.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_class_element_per_statement', {
  uses: ({ elements }) => [
    use(oneDeclarationPerStatement, { constants: true }, [
      { id: 'severalDeclared', when: ({ member }) => elements.includes(member === 'constant' ? 'const' : member) },
    ]),
  ],
});
