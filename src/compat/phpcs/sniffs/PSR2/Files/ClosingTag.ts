import closingTag from '../../../../../../rules/php/syntax/closing-tag.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Files.ClosingTag', {
  uses: () => [
    // The sniff takes a byte order mark or a shebang for markup.
    use(closingTag, {}, [{ id: 'finalTag', when: { hasMarkup: false, hasPreamble: false }, code: 'NotAllowed' }]),
  ],
});
