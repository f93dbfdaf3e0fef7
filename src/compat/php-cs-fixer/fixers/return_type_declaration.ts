import colonSpacing from '../../../../rules/php/layout/colon-spacing.js';
import returnTypeSpacing from '../../../../rules/php/layout/return-type-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('return_type_declaration', {
  uses: ({ space_before }) => [
    use(returnTypeSpacing, { spacesBeforeColon: space_before === 'one' ? 1 : 0 }, [
      { id: 'beforeColon', when: isApartFromComments },
      { id: 'afterColon' },
    ]),
    use(colonSpacing, {}, [
      { id: 'afterColon', when: { isEnum: true } },
      ...(space_before === 'none'
        ? [{ id: 'beforeColon', when: { isEnum: true, besideComment: false } } as const]
        : []),
    ]),
  ],
});
