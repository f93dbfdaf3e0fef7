import numberCase from '../../../../rules/php/syntax/number-case.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('integer_literal_case', {
  uses: () => [use(numberCase, {}, [{ id: 'wrongCase' }])],
});
