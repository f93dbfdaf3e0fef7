import camelCaseUses from '../../../../../../rules/php/naming/camel-case-uses.js';
import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import naming from '../../../../../../rules/php/naming/naming.js';
import { isWrongMemberName } from '../../../camel-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.NamingConventions.ValidVariableName', {
  uses: () => [
    use(naming, { properties: 'camelCase' }, [
      {
        id: 'wrongStyle',
        when: ({ declaredBy, name }) => declaredBy === 'property' && isWrongMemberName(name),
        code: 'MemberNotCamelCaps',
      },
    ]),
    use(camelCaseUses, {}, [
      { id: 'notCamelCase', when: { use: 'variable' }, code: 'NotCamelCaps' },
      { id: 'notCamelCase', when: { use: 'property' }, code: 'MemberNotCamelCaps' },
      { id: 'notCamelCase', when: { use: 'inString' }, code: 'StringNotCamelCaps' },
    ]),
    use(memberUnderscore, { properties: 'private' }, [
      {
        id: 'hasUnderscore',
        when: { kind: 'properties', isPromoted: false, visibility: ['public', 'protected'] },
        code: 'PublicHasUnderscore',
      },
      {
        id: 'missingUnderscore',
        when: { kind: 'properties', isPromoted: false, visibility: 'private' },
        code: 'PrivateNoUnderscore',
      },
    ]),
  ],
});
