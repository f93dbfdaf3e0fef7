import closingTagRequired from '../../../../../../rules/php/syntax/closing-tag-required.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.ClosingPHPTag', {
  uses: () => [use(closingTagRequired, {}, [{ id: 'notClosed', code: 'NotFound' }])],
});
