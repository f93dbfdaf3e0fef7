import closingBrace from '../../../../../../rules/php/layout/closing-brace.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Classes.ClosingBrace', {
  uses: () => [use(closingBrace, {}, [{ id: 'codeAfter', code: 'StatementAfter' }])],
});
