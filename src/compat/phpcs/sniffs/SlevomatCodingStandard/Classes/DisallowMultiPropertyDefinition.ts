import oneDeclarationPerStatement from '../../../../../../rules/php/syntax/one-declaration-per-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Classes.DisallowMultiPropertyDefinition', {
  uses: () => [
    use(oneDeclarationPerStatement, {}, [
      { id: 'severalDeclared', when: { member: 'property' }, code: 'DisallowedMultiPropertyDefinition' },
    ]),
  ],
});
