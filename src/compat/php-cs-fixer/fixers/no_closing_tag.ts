import closingTag from '../../../../rules/php/syntax/closing-tag.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_closing_tag', {
  uses: () => [use(closingTag, {}, [{ id: 'finalTag', when: { isSingleIsland: true } }])],
});
