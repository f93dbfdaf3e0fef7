import outputKeyword from '../../../../rules/php/syntax/output-keyword.js';
import { Token } from '../../../php/token-kinds.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_mixed_echo_print', {
  uses: ({ use: keyword }) => [
    use(outputKeyword, { keyword }, [
      {
        id: 'otherKeyword',
        when: ({ follows }) => keyword === 'print' || (follows !== Token.Colon && follows !== Token.Do),
      },
    ]),
  ],
});
