import noFinalNewline from '../../../../../../rules/php/layout/no-final-newline.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Files.EndFileNoNewline', {
  uses: () => [use(noFinalNewline, {}, [{ id: 'endsInBreak', code: 'Found' }])],
});
