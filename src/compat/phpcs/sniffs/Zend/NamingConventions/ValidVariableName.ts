import camelCaseUses from '../../../../../../rules/php/naming/camel-case-uses.js';
import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import naming from '../../../../../../rules/php/naming/naming.js';
import { isWrongMemberName } from '../../../camel-case.js';
import { defineSniff, use } from '../../../sniff.js';

const ABOUT_DIGITS = ['ContainsNumbers', 'MemberVarContainsNumbers', 'StringVarContainsNumbers'];

export default defineSniff('Zend.NamingConventions.ValidVariableName', {
  warnings: ABOUT_DIGITS,
  otherCodes: ABOUT_DIGITS,
  uses: () => [
    use(naming, { properties: 'camelCase' }, [
      {
        id: 'wrongStyle',
        when: ({ declaredBy, name }) => declaredBy === 'property' && isWrongMemberName(name),
        code: 'MemberVarNotCamelCaps',
      },
    ]),
    use(camelCaseUses, {}, [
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
