import classAffix from '../../../../../../rules/php/naming/class-affix.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.NamingConventions.AbstractClassNamePrefix', {
  uses: () => [
    use(classAffix, { abstractPrefix: 'Abstract' }, [
      { id: 'missingPrefix', when: { noun: 'class', differsInCase: false }, code: 'Missing' },
    ]),
  ],
});
