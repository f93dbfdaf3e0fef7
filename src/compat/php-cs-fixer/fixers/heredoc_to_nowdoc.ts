import preferNowdoc from '../../../../rules/php/syntax/prefer-nowdoc.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('heredoc_to_nowdoc', {
  uses: () => [use(preferNowdoc, { byBackslashes: true }, [{ id: 'plainHeredoc' }])],
});
