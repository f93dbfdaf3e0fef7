import openTagLine from '../../../../rules/php/layout/open-tag-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('linebreak_after_opening_tag', {
  uses: () => [use(openTagLine, { lenient: true, blankLineAfter: false }, [{ id: 'notAlone' }])],
});
