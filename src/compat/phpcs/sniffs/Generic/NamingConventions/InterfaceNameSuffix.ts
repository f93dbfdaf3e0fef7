import classAffix from '../../../../../../rules/php/naming/class-affix.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.NamingConventions.InterfaceNameSuffix', {
  uses: () => [
    use(classAffix, { interfaceSuffix: 'Interface' }, [
      { id: 'missingSuffix', when: { noun: 'interface', differsInCase: false }, code: 'Missing' },
    ]),
  ],
});
