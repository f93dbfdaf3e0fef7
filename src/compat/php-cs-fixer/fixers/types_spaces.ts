import typeSpacing from '../../../../rules/php/layout/type-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('types_spaces', {
  uses: ({ space, space_multiple_catch }) => [
    use(
      typeSpacing,
      {
        compound: true,
        mayBreak: true,
        separatorSpaces: space === 'single' ? 1 : 0,
        catchSpaces: (space_multiple_catch ?? space) === 'single' ? 1 : 0,
      },
      [{ id: 'aroundSeparator' }],
    ),
  ],
});
