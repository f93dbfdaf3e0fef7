import closingTag from '../../../../../../rules/php/syntax/closing-tag.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Zend.Files.ClosingTag', {
  uses: () => [use(closingTag, { withMarkup: true }, [{ id: 'finalTag', code: 'NotAllowed' }])],
});
