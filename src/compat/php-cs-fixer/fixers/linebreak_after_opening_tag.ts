import openTagLine from '../../../../rules/php/layout/open-tag-line.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('linebreak_after_opening_tag', {
  uses: (_, others) => [
    use(
      openTagLine,
      { lenient: true, blankLineAfter: false },
      others.optionsOf('blank_line_after_opening_tag') ? [] : [{ id: 'notAlone' }],
    ),
  ],
});
