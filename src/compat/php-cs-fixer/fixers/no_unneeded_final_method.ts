import unnecessaryFinal from '../../../../rules/php/syntax/unnecessary-final.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unneeded_final_method', {
  uses: ({ private_methods: privateMethods }) => [
    use(unnecessaryFinal, { enums: true, privateMethods }, [
      { id: 'finalInFinalClass', when: { member: 'method' } },
      { id: 'finalPrivate' },
    ]),
  ],
});
