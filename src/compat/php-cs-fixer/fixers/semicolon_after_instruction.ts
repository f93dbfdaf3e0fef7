import semicolonBeforeCloseTag from '../../../../rules/php/syntax/semicolon-before-close-tag.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('semicolon_after_instruction', {
  uses: () => [
    use(semicolonBeforeCloseTag, { afterEchoTag: true }, [{ id: 'missingSemicolon', when: { afterBrace: false } }]),
  ],
});
