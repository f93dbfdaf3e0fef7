import oneDeclarationPerStatement from '../../../../../../rules/php/syntax/one-declaration-per-statement.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Classes.DisallowMultiConstantDefinition', {
  uses: () => [
    use(oneDeclarationPerStatement, { constants: true }, [
      { id: 'severalDeclared', when: { member: 'constant' }, code: 'DisallowedMultiConstantDefinition' },
    ]),
  ],
});
