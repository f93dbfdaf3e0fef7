import bracketPadding from '../../../../rules/php/layout/bracket-padding.js';
import { defineFixer, use } from '../fixer.js';
import { BRACKET_OPTIONS } from '../spacing.js';

const isList = (keyword: string): boolean => keyword.toLowerCase() === 'list';

export default defineFixer('trim_array_spaces', {
  uses: () => [
    use(bracketPadding, BRACKET_OPTIONS, [
      { id: 'afterOpener', when: ({ brackets, follows }) => brackets === 'array' && !isList(follows) },
      {
        id: 'beforeCloser',
        when: ({ brackets, follows, endsInComma }) => brackets === 'array' && !isList(follows) && !endsInComma,
      },
    ]),
  ],
});
