import classAffix from '../../../../../../rules/php/naming/class-affix.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.NamingConventions.TraitNameSuffix', {
  uses: () => [
    use(classAffix, { traitSuffix: 'Trait' }, [
      { id: 'missingSuffix', when: { noun: 'trait', differsInCase: false }, code: 'Missing' },
    ]),
  ],
});
