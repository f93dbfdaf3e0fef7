import memberUnderscore from '../../../../../../rules/php/naming/member-underscore.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PEAR.NamingConventions.ValidVariableName', {
  uses: () => [
    use(memberUnderscore, { properties: 'private' }, [
      // The sniff skips a property that is declared with `var` or `static` alone.
      {
        id: 'hasUnderscore',
        when: { kind: 'properties', isPromoted: false, hasVisibility: true, visibility: ['public', 'protected'] },
        code: 'PublicUnderscore',
      },
      {
        id: 'missingUnderscore',
        when: { kind: 'properties', isPromoted: false, visibility: 'private' },
        code: 'PrivateNoUnderscore',
      },
    ]),
  ],
});
