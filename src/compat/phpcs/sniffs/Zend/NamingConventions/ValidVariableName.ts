import camelCaseUses from '../../../../../../rules/php/naming/camel-case-uses.js';
import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import naming from '../../../../../../rules/php/naming/naming.js';
import { isWrongMemberName } from '../../../camel-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Zend.NamingConventions.ValidVariableName', {
  warnings: ['ContainsNumbers', 'MemberVarContainsNumbers', 'StringVarContainsNumbers'],
  uses: () => [
    use(naming, { properties: 'camelCase' }, [
      {
        id: 'wrongStyle',
        when: ({ declaredBy, name }) => declaredBy === 'property' && isWrongMemberName(name),
        code: 'MemberVarNotCamelCaps',
      },
    ]),
    use(camelCaseUses, { digits: true }, [
      { id: 'hasDigit', when: { use: ['variable', 'property'] }, code: 'ContainsNumbers' },
      { id: 'hasDigit', when: { use: 'declaration' }, code: 'MemberVarContainsNumbers' },
      { id: 'hasDigit', when: { use: 'inString' }, code: 'StringVarContainsNumbers' },
      { id: 'notCamelCase', when: { use: ['variable', 'property'] }, code: 'NotCamelCaps' },
      { id: 'notCamelCase', when: { use: 'inString' }, code: 'StringVarNotCamelCaps' },
    ]),
    use(memberUnderscore, { properties: 'non-public' }, [
      {
        id: 'hasUnderscore',
        when: { kind: 'properties', isPromoted: false, visibility: 'public' },
        code: 'PublicHasUnderscore',
      },
      {
        id: 'missingUnderscore',
        when: { kind: 'properties', isPromoted: false, visibility: ['protected', 'private'] },
        code: 'PrivateNoUnderscore',
      },
    ]),
  ],
});
