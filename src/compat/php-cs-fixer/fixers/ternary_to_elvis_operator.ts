import shorthandOperators from '../../../../rules/php/syntax/shorthand-operators.js';
import { defineFixer, use } from '../fixer.js';

/** The fixer finds the start of a condition only after these: not after a keyword, `=>`, `:` or `??=`. */
const STARTS = /^(?:[;{}(,[]|(?:[-+*/%.&|^]|\*\*|<<|>>)?=|<\?.*)$/s;

export default defineFixer('ternary_to_elvis_operator', {
  uses: () => [
    use(shorthandOperators, { ternaries: true }, [
      { id: 'longTernary', when: ({ before, isEntry }) => STARTS.test(before) && !(isEntry && before === '[') },
    ]),
  ],
});
