import bracketPadding from '../../../../rules/php/layout/bracket-padding.js';
import { defineFixer, use } from '../fixer.js';
import { BRACKET_OPTIONS, isApartFromComments } from '../spacing.js';

export default defineFixer('no_spaces_around_offset', {
  uses: ({ positions }) => [
    use(bracketPadding, BRACKET_OPTIONS, [
      ...(positions.includes('inside')
        ? ([
            { id: 'afterOpener', when: { brackets: 'index', besideComment: false } },
            { id: 'beforeCloser', when: { brackets: 'index', besideComment: false } },
          ] as const)
        : []),
      ...(positions.includes('outside') ? [{ id: 'beforeIndex', when: isApartFromComments } as const] : []),
    ]),
  ],
});
