import reservedParameterName from '../../../../../../rules/php/naming/reserved-parameter-name.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.NamingConventions.NoReservedKeywordParameterNames', {
  warnings: true,
  uses: () => [
    use(reservedParameterName, {}, [
      {
        id: 'reserved',
        when: ({ name }) => !/^__(?:halt_compiler|property__)$/i.test(name),
        code: 'defaultFound',
        variants: { pattern: /^[a-z_]+Found$/, codeFor: ({ name }) => `${name.toLowerCase()}Found` },
      },
    ]),
  ],
});
