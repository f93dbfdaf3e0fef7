import needlessConcatenation from '../../../../rules/php/syntax/needless-concatenation.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_useless_concat_operator', {
  supports: (options) => !options.juggle_simple_strings,
  uses: () => [
    use(needlessConcatenation, { join: true, allowMultiline: true, asError: true }, [{ id: 'twoLiterals' }]),
  ],
});
