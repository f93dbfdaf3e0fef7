import operatorLineBreak from '../../../../rules/php/layout/operator-line-break.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('operator_linebreak', {
  uses({ position, only_booleans }, others) {
    const joinsArrows = !!others.optionsOf('no_multiline_whitespace_around_double_arrow');
    const when = ({ operator }: { operator: string }): boolean => !(joinsArrows && operator === '=>');
    return [
      use(
        operatorLineBreak,
        {
          position: position === 'end' ? 'end' : 'start',
          onlyBoolean: only_booleans,
          skipThrows: !!others.optionsOf('single_line_throw'),
        },
        [
          { id: 'toStart', when },
          { id: 'toEnd', when },
        ],
      ),
    ];
  },
});
