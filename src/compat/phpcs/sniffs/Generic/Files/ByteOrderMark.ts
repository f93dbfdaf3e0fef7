import byteOrderMark from '../../../../../../rules/text/byte-order-mark.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.ByteOrderMark', {
  uses: () => [use(byteOrderMark, {}, [{ id: 'hasMark', code: 'Found' }])],
});
