import naming from '../../../../../../rules/php/naming/naming.js';
import { isWrongMemberName } from '../../../camel-case.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR1.Methods.CamelCapsMethodName', {
  uses: () => [
    use(naming, { methods: 'camelCase', overrides: true }, [
      {
        id: 'wrongStyle',
        when: ({ kind, name }) => kind === 'methods' && isWrongMemberName(name),
        code: 'NotCamelCaps',
      },
    ]),
  ],
});
