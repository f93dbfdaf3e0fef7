import typeSpacing from '../../../../../../rules/php/layout/type-spacing.js';
import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import modifierOrder from '../../../../../../rules/php/syntax/modifier-order.js';
import oneDeclarationPerStatement from '../../../../../../rules/php/syntax/one-declaration-per-statement.js';
import visibility from '../../../../../../rules/php/syntax/visibility.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Classes.PropertyDeclaration', {
  warnings: ['Underscore'],
  uses: () => [
    use(memberUnderscore, { properties: 'never' }, [
      { id: 'hasUnderscore', when: { kind: 'properties', isPromoted: false }, code: 'Underscore' },
    ]),
    use(typeSpacing, {}, [{ id: 'afterPropertyType', code: 'SpacingAfterType' }]),
    use(oneDeclarationPerStatement, {}, [{ id: 'severalDeclared', when: { member: 'property' }, code: 'Multiple' }]),
    use(modifierOrder, {}, [
      {
        id: 'wrongOrder',
        when: ({ declaration, misplaced }) => declaration === 'properties' && misplaced.includes('static'),
        code: 'StaticBeforeVisibility',
      },
    ]),
    use(visibility, {}, [
      { id: 'missingVisibility', when: { member: 'property', usesVar: true }, code: 'VarUsed' },
      { id: 'missingVisibility', when: { member: 'property' }, code: 'ScopeMissing' },
    ]),
  ],
});
