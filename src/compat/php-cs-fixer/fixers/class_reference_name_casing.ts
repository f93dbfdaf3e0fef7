import builtInNameCase from '../../../../rules/php/syntax/built-in-name-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('class_reference_name_casing', {
  uses: () => [
    use(builtInNameCase, {}, [
      {
        id: 'className',
        when: ({ owner, endsStatement }) => owner === 'new' || (owner !== 'attribute' && !endsStatement),
      },
    ]),
  ],
});
