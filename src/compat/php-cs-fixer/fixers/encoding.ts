import byteOrderMark from '../../../../rules/text/byte-order-mark.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('encoding', {
  uses: () => [use(byteOrderMark, {}, [{ id: 'hasMark' }])],
});
