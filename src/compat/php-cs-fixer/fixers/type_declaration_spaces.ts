import parameterSpacing from '../../../../rules/php/layout/parameter-spacing.js';
import typeSpacing from '../../../../rules/php/layout/type-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('type_declaration_spaces', {
  uses: ({ elements }) => [
    use(
      parameterSpacing,
      { paddingOnly: false },
      elements.includes('function') ? [{ id: 'afterType', when: isApartFromComments }] : [],
    ),
    use(typeSpacing, { constants: elements.includes('constant') }, [
      { id: 'afterConstantType', when: isApartFromComments },
      ...(elements.includes('property') ? [{ id: 'afterPropertyType', when: isApartFromComments } as const] : []),
    ]),
  ],
});
