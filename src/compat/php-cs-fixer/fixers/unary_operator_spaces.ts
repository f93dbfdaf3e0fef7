import unarySpacing from '../../../../rules/php/layout/unary-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('unary_operator_spaces', {
  uses({ only_dec_inc }, others) {
    const isNotSpaced =
      others.optionsOf('not_operator_with_successor_space') ?? others.optionsOf('not_operator_with_space');
    return [
      use(
        unarySpacing,
        { signs: true, references: true, ...(!isNotSpaced && { afterNot: 'none', beforeNot: false, mayBreak: false }) },
        [
          { id: 'besideIncrement', when: isApartFromComments },
          ...(only_dec_inc
            ? []
            : ([
                { id: 'afterSign', when: isApartFromComments },
                { id: 'afterReference', when: isApartFromComments },
              ] as const)),
          ...(only_dec_inc || isNotSpaced ? [] : ([{ id: 'afterNot', when: isApartFromComments }] as const)),
        ],
      ),
    ];
  },
});
