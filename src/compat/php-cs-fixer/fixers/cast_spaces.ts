import castSpacing from '../../../../rules/php/layout/cast-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('cast_spaces', {
  uses: ({ space }) => [
    use(castSpacing, { after: space === 'single' ? 'space' : 'none', spaces: 1, mayBreak: true }, [
      { id: 'spaceInside' },
      { id: 'afterCast' },
    ]),
  ],
});
