import interpolationBraces from '../../../../rules/php/syntax/interpolation-braces.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('simple_to_complex_string_variable', {
  uses: () => [
    use(interpolationBraces, { bare: false, dollarOutside: true }, [{ id: 'wrongForm', when: { isComputed: false } }]),
  ],
});
