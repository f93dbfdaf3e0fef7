import incrementStyle from '../../../../../../rules/php/syntax/increment-style.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Operators.DisallowStandalonePostIncrementDecrement', {
  warnings: ['MultipleOperatorsFound'],
  // PHP refuses `++$a--`.
  otherCodes: ['MultipleOperatorsFound'],
  uses: () => [
    use(incrementStyle, { position: 'before' }, [
      {
        id: 'wrongSide',
        when: { operator: '++', position: 'before', isPlainStatement: true },
        code: 'PostIncrementFound',
      },
      {
        id: 'wrongSide',
        when: { operator: '--', position: 'before', isPlainStatement: true },
        code: 'PostDecrementFound',
      },
    ]),
  ],
});
